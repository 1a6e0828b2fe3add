import { Suspense, type ComponentType, type ReactElement } from 'react';
import { BLOCKS } from '../../engine/blocks/registry';
import type { ModelBlock } from '../../engine/design/model';
import { COMMON_KEYS } from '../../engine/design/schema';
import { BLOCK_KINDS } from '../blocks/kinds';
import { useSystem } from '../preview';
import { Callout, Disclosure, lazily } from '../ui';
import { blockForm } from './blockForm';
import { BlockHeader } from './BlockHeader';
import { BlockFindings } from '../findings/BlockFindings';
import { FormContext, problemsAt, rootOf } from './form';
import { BadWires } from './repair/BadWires';
import { Problems } from './repair/Problems';
import { UnknownKeys } from './repair/UnknownKeys';

const IdSetting = lazily(async () => (await import('./IdSetting')).IdSetting);
const InputList = lazily(async () => (await import('./InputList')).InputList);
const TypeSetting = lazily(async () => (await import('./repair/TypeSetting')).TypeSetting);

export function BlockPanel({ block }: { block: ModelBlock }): ReactElement {
  const form = blockForm(block, useSystem());
  const { id, type, raw } = block;
  const { problems } = form;
  const kind = type && BLOCK_KINDS[type];
  // The compiler cannot see that a block and the editor looked up by its type go together.
  const Editor = kind?.Editor as ComponentType<{ block: ModelBlock }> | null | undefined;
  const ownKeys = type ? Object.keys(BLOCKS[type].keys) : [];
  const homeless = problems.filter(({ key }) => !['id', 'type', ...ownKeys].includes(rootOf(key)));
  return (
    <FormContext value={form}>
      <BlockHeader block={block} />
      <Suspense>{!type && <TypeSetting />}</Suspense>
      {type && problems.length > 0 && (
        <Callout tone="error" title="This block is off until it is repaired.">
          {homeless.length > 0 ? <Problems problems={homeless} isNamed /> : 'Each fault is shown at its field.'}
        </Callout>
      )}
      {type && <UnknownKeys raw={raw} known={[...ownKeys, ...Object.keys(COMMON_KEYS), 'type']} onChange={form.set} />}
      <BadWires id={id} />
      {kind && type !== 'schedule' && <p className="muted">{kind.hint}.</p>}
      <Suspense>
        {type && Object.keys(BLOCKS[type].inputs).length > 0 && <InputList id={id} type={type} />}
        {Editor && <Editor block={block} />}
        {/* A schedule has its findings among its fields, by the choices that they are about. */}
        {type !== 'schedule' && <BlockFindings id={id} />}
        <Disclosure title="Id" summary={id} defaultOpen={problemsAt(form, ['id']).length > 0}>
          <Suspense>
            <IdSetting block={block} />
          </Suspense>
        </Disclosure>
      </Suspense>
    </FormContext>
  );
}
