import type { ReactElement } from 'react';
import { BLOCK_TYPES, BLOCKS, versionOfType } from '../../../../engine/blocks/registry';
import { keywordIn } from '../../../../engine/design/readKeys';
import { quote } from '../../../../engine/support/text';
import { Cause } from '../../../parts/fields/Cause';
import { problemsAt, useForm } from '../../../parts/settings/form';
import { useSystem } from '../../../state/results';
import { Button, Callout, Menu, MenuItem } from '../../../ui';
import { RaiseVersionButton } from './NewerVersion';

/** For a block whose type is not known. Its other keys stay, to be judged by the type that is chosen. */
export function TypeSetting({ isNewer }: { isNewer: boolean }): ReactElement {
  const form = useForm();
  const { version } = useSystem();
  const known = keywordIn(form.raw.type, BLOCK_TYPES);
  if (isNewer && known)
    return (
      <Callout
        tone="error"
        title={`A ${BLOCKS[known].title} block needs version ${versionOfType(known)}.`}
        actions={<RaiseVersionButton version={versionOfType(known)} />}
      >
        This design is marked as version {version}, so the block is off.
      </Callout>
    );
  const [problem] = problemsAt(form, ['type']);
  const title =
    form.raw.type === undefined ? 'This block has no type.' : `${quote(form.raw.type)} is not a block type.`;
  return (
    <Callout tone="error" title={title}>
      <Cause
        message="It is off until it has one."
        suggestions={problem?.suggestions}
        onPick={(type) => form.set({ type })}
      >
        <Menu trigger={<Button size="small">Choose a type…</Button>}>
          {BLOCK_TYPES.map((type) => (
            <MenuItem key={type} onSelect={() => form.set({ type })}>
              {BLOCKS[type].title}
            </MenuItem>
          ))}
        </Menu>
      </Cause>
    </Callout>
  );
}
