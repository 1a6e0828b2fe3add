import type { ComponentType, ReactElement } from 'react';
import { BLOCKS } from '../../../engine/blocks/registry';
import { COMMON_KEYS } from '../../../engine/design/schema';
import type { ModelBlock } from '../../../engine/model/model';
import { newerInBlock, unreadIn } from '../../../engine/model/version';
import { BLOCK_KINDS } from '../../blocks/kinds';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { FormContext, problemsAt, rootOf } from '../../parts/settings/form';
import { Problems } from '../../parts/settings/Problems';
import { useSystem } from '../../state/results';
import { Callout, Disclosure } from '../../ui';
import { blockForm, eraForm } from './blockForm';
import { BlockHeader } from './BlockHeader';
import { IdSetting } from './IdSetting';
import { InputList } from './InputList';
import { BadWires } from './repair/BadWires';
import { NewerKeys } from './repair/NewerVersion';
import { TypeSetting } from './repair/TypeSetting';
import { UnknownKeys } from './repair/UnknownKeys';
import { RotaChecks } from './RotaChecks';
import { erasOf } from '../../../engine/model/eras';
import { ProblemsOf } from '../../parts/settings/Setting';
import { useEditedEra } from '../../state/stores/editedEra';
import { AddFirstChange, Eras } from './Eras';

export function BlockPanel({ block }: { block: ModelBlock }): ReactElement {
  const system = useSystem();
  const form = blockForm(block, system);
  const edited = useEditedEra();
  const eras = erasOf(block);
  const index = edited.block === block.id ? Math.min(edited.index, eras.length - 1) : 0;
  const { id, type, raw } = block;
  const { problems } = form;
  const kind = type && BLOCK_KINDS[type];
  // The compiler cannot see that a block and the editor looked up by its type go together.
  const Editor = kind?.Editor as ComponentType<{ block: ModelBlock }> | undefined;
  const ownKeys = type ? Object.keys(BLOCKS[type].keys) : [];
  const homeless = problems.filter(({ key }) => !['id', 'type', ...ownKeys].includes(rootOf(key)));
  const newer = unreadIn(system.version, newerInBlock(raw));
  return (
    <FormContext value={form}>
      <BlockHeader block={block} />
      {!type && <TypeSetting isNewer={newer.some(({ key }) => key === 'type')} />}
      {type && <NewerKeys unread={newer} />}
      {type && problems.length > 0 && (
        <Callout tone="error" title="This block is off until it is repaired.">
          {homeless.length > 0 ? <Problems problems={homeless} isNamed /> : 'Each fault is shown at its field.'}
        </Callout>
      )}
      {type && <UnknownKeys raw={raw} known={[...ownKeys, ...Object.keys(COMMON_KEYS), 'type']} onChange={form.set} />}
      <BadWires id={id} />
      {kind && !kind.hasOwnLayout && <p className="muted">{kind.hint}.</p>}

      {type === 'rota' && <RotaChecks id={id} />}
      {type !== 'duty' && <InputList block={block} />}
      {block.hasChanges && <Eras block={block} index={index} isNew={edited.isNew} />}
      {Editor && (
        <FormContext key={index} value={block.hasChanges ? eraForm(form, eras[index]) : form}>
          <Editor block={eras[index]} />
        </FormContext>
      )}
      {!kind?.hasOwnLayout && <BlockFindings id={id} />}
      {/* Many crews would push its numbers and findings out of sight. */}
      {type === 'duty' && <InputList block={block} />}
      {kind?.changing &&
        !block.hasChanges &&
        (problemsAt(form, ['changes']).length > 0 ? <ProblemsOf name="changes" /> : <AddFirstChange block={block} />)}
      <Disclosure title="Id" summary={id} defaultOpen={problemsAt(form, ['id']).length > 0}>
        <IdSetting block={block} />
      </Disclosure>
    </FormContext>
  );
}
