import { useState, type ReactElement } from 'react';
import { DUTY_PERIODS } from '../../../engine/blocks/duty';
import { keywordIn } from '../../../engine/design/readKeys';
import type { BlockOfType } from '../../../engine/model/model';
import { DAY, SECOND } from '../../../engine/time/units';
import { perInWords, workInWords } from '../../../engine/words/duty';
import { DurationInput } from '../../parts/fields/inputs';
import type { InputProps } from '../../parts/fields/TypedInput';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { bindOptional, setOrRefuse, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Field, Select } from '../../ui';

export const SEVEN_DAYS = (7 * DAY) / SECOND;

const ROLLING = 'rolling';
const COUNTINGS = [
  { value: ROLLING, label: 'Any time span' },
  ...DUTY_PERIODS.map((value) => ({ value, label: `Calendar ${value}` })),
];

/** A bare number is hours. Read as seconds, "11" would let every rest pass. */
function Limit({ label, name, ...props }: { label: string; name: string } & Partial<InputProps<number>>): ReactElement {
  const form = useForm();
  return (
    <Setting label={label} keys={[name]}>
      <DurationInput
        {...bindOptional(form, name)}
        bareUnit="h"
        inWords={workInWords}
        placeholder="No limit"
        {...props}
      />
    </Setting>
  );
}

/** `mostOn` and `per` come and go together. */
function MostHours(): ReactElement {
  const form = useForm();
  const [perWhileEmpty, keepPer] = useState<unknown>(SEVEN_DAYS);
  const per = form.raw.per ?? perWhileEmpty;
  const period = keywordIn(per, DUTY_PERIODS);
  const setPer = (value: unknown): void =>
    form.raw.mostOn === undefined ? keepPer(value) : setOrRefuse(form, { per: value });

  function clear(): void {
    keepPer(per);
    form.set({ mostOn: undefined, per: undefined });
  }

  return (
    <div className="pair">
      <Limit
        label="Most hours"
        name="mostOn"
        onChange={(mostOn) => setOrRefuse(form, { mostOn, per })}
        onClear={clear}
      />
      <Setting label="Counted in" keys={['per']}>
        <Select<string>
          value={period ?? ROLLING}
          options={COUNTINGS}
          onChange={(picked) => setPer(picked === ROLLING ? SEVEN_DAYS : picked)}
        />
      </Setting>
      <Limit label="Shortest stretch" name="shortestOn" />
      {!period && (
        <Field label="Time span" parameter="per">
          <DurationInput bareUnit="d" inWords={perInWords} value={per} onChange={setPer} />
        </Field>
      )}
    </div>
  );
}

export function DutyEditor({ block }: { block: BlockOfType<'duty'> }): ReactElement {
  return (
    <>
      <p className="field-hint">
        Each input is checked by itself. The numbers are yours to set, and stand for no law. Shifts that touch are one
        stretch.
      </p>
      <div className="pair">
        <Limit label="Shortest rest" name="shortestOff" />
        <Limit label="Longest stretch" name="longestOn" />
      </div>
      <MostHours />
      <BlockFindings id={block.id} />
    </>
  );
}
