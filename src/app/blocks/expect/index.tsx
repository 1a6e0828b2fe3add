import { ShieldCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { expectationInWords } from '../../../engine/words/expect';
import { NumberInput } from '../../parts/fields/inputs';
import type { BlockKind } from '../../parts/settings/blockKind';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';

function Bound({ label, name, hint }: { label: string; name: string; hint?: string }): ReactElement {
  const form = useForm();
  return (
    <Setting label={label} keys={[name]} hint={hint}>
      <NumberInput {...bind(form, name)} placeholder="No limit" onClear={() => form.set({ [name]: undefined })} />
    </Setting>
  );
}

function ExpectEditor(): ReactElement {
  return (
    <>
      <Bound label="At least" name="atLeast" />
      <Bound label="At most" name="atMost" hint="The inputs are added up. One that is on counts as 1." />
    </>
  );
}

export const expect: BlockKind<'expect'> = {
  icon: ShieldCheck,
  group: 'Logic',
  hint: 'Finds gaps, collisions and overloads',
  create: () => ({ atMost: 1 }),
  summary({ settings, sources }) {
    const summed = sources.filter(({ port }) => port === 'u');
    return expectationInWords({
      ...settings,
      unit: summed.every(({ unit }) => unit === summed[0].unit) ? summed[0]?.unit : undefined,
      isCounting: summed.every(({ signal }) => signal.kind === 'onOff'),
      during: sources.find(({ port }) => port === 'during')?.label,
    });
  },
  Editor: ExpectEditor,
};
