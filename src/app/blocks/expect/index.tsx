import { ShieldCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { expectationInWords } from '../../../engine/words/expect';
import { NumberInput } from '../../parts/fields/inputs';
import type { BlockKind } from '../../parts/settings/blockKind';
import { bindOptional, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Field, Select } from '../../ui';
import { boundsFor, RULE_CHOICES, ruleOf } from './rules';

function Bound({ label, name }: { label: string; name: string }): ReactElement {
  const form = useForm();
  return (
    <Setting label={label} keys={[name]}>
      <NumberInput {...bindOptional(form, name)} placeholder="No limit" />
    </Setting>
  );
}

function ExpectEditor({ block: { settings } }: { block: BlockOfType<'expect'> }): ReactElement {
  const form = useForm();
  return (
    <>
      <p className="field-hint">To check only at certain times, such as opening hours, wire them into “during”.</p>
      <Field label="Rule" hint="The inputs are added up. One that is on counts as 1.">
        <Select
          value={ruleOf(settings)}
          options={RULE_CHOICES}
          onChange={(rule) => form.set({ atLeast: undefined, atMost: undefined, ...boundsFor(rule, settings) })}
        />
      </Field>
      <div className="pair">
        <Bound label="At least" name="atLeast" />
        <Bound label="At most" name="atMost" />
      </div>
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
