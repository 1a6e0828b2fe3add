import { Suspense, type ComponentType, type ReactElement } from 'react';
import { BLOCKS } from '../../engine/blocks/registry';
import { compileBlock, outlineOf } from '../../engine/design/compileBlock';
import type { ModelBlock } from '../../engine/design/model';
import { COMMON_KEYS } from '../../engine/design/schema';
import type { System } from '../../engine/design/system';
import { BLOCK_KINDS } from '../blocks/kinds';
import { textOf } from '../fields/TypedInput';
import { useSystem } from '../preview';
import { edit, updateBlock, useView } from '../store';
import { attempt } from '../time/attempt';
import { Callout, Disclosure } from '../ui';
import { BlockHeader } from './BlockHeader';
import { editAndMend } from './editAndMend';
import { BlockFindings } from '../findings/BlockFindings';
import { FormContext, problemsAt, rootOf, type Form } from './form';
import { IdSetting } from './IdSetting';
import { InputList } from './InputList';
import { BadWires } from './repair/BadWires';
import { Problems } from './repair/Problems';
import { TypeSetting } from './repair/TypeSetting';
import { UnknownKeys } from './repair/UnknownKeys';

function formOf({ id, index, type, raw, problems }: ModelBlock, system: System): Form {
  const zone = textOf(raw.triggerTimezone).trim();
  return {
    raw,
    problems,
    clock: (zone && attempt(() => system.clockFor(zone))) || system.clock,
    set: (patch) => edit((design) => updateBlock(design, id, patch)),
    setAndMend: (patch) => editAndMend((design) => updateBlock(design, id, patch)),
    tryOut: (patch) => compileBlock(outlineOf({ ...raw, ...patch }, index), [], system).problems,
    freshValue: (key) => type && BLOCK_KINDS[type].create({ system, range: useView.getState().range })[key],
  };
}

export function BlockPanel({ block }: { block: ModelBlock }): ReactElement {
  const form = formOf(block, useSystem());
  const { id, type, raw, problems } = block;
  const kind = type && BLOCK_KINDS[type];
  // The compiler cannot see that a block and the editor looked up by its type go together.
  const Editor = kind?.Editor as ComponentType<{ block: ModelBlock }> | null | undefined;
  const ownKeys = type ? Object.keys(BLOCKS[type].keys) : [];
  const homeless = problems.filter(({ key }) => !['id', 'type', ...ownKeys].includes(rootOf(key)));
  return (
    <FormContext value={form}>
      <BlockHeader block={block} />
      {!type && <TypeSetting />}
      {type && problems.length > 0 && (
        <Callout tone="error" title="This block is off until it is repaired.">
          {homeless.length > 0 ? <Problems problems={homeless} isNamed /> : 'Each fault is shown at its field.'}
        </Callout>
      )}
      {type && <UnknownKeys raw={raw} known={[...ownKeys, ...Object.keys(COMMON_KEYS), 'type']} onChange={form.set} />}
      <BadWires id={id} />
      {kind && type !== 'schedule' && <p className="muted">{kind.hint}.</p>}
      {type && <InputList id={id} type={type} />}
      <Suspense>
        {Editor && <Editor block={block} />}
        {/* A schedule has its findings among its fields, by the choices that they are about. */}
        {type !== 'schedule' && <BlockFindings id={id} />}
        <Disclosure title="Id" summary={id} defaultOpen={problemsAt(form, ['id']).length > 0}>
          <IdSetting block={block} />
        </Disclosure>
      </Suspense>
    </FormContext>
  );
}
