import type { ReactElement } from 'react';
import { partsForFrequency, withParts, type Parts } from '../../../engine/edit/schedule/rruleText';
import { keysIn } from '../../../engine/edit/stored/keys';
import { parseRRule, type Frequency, type RRule } from '../../../engine/repeat/rrule/parse';
import { attempt } from '../../../engine/support/attempt';
import { dayOf, type Wall } from '../../../engine/time/units';
import { rruleInWords } from '../../../engine/words/rrule';
import { settingsForPastedRule } from '../../../formats/icalendar/syntax/pastedRule';
import { CountInput } from '../../parts/fields/inputs';
import { textOf, TypedInput } from '../../parts/fields/TypedInput';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { useWording } from '../../state/stores/useWording';
import { Field, Select } from '../../ui';
import { MONTH_OPTIONS, optionsOf } from '../../ui/options';
import { Toggles } from '../../ui/Toggles';
import { CountedWeekdaysNote } from './CountedWeekdaysNote';
import { RRuleDays } from './RRuleDays';
import { triggerWall } from './triggerWall';
import styles from './rruleEditor.module.css';

const PERIODS = optionsOf<Frequency>({
  YEARLY: 'year',
  MONTHLY: 'month',
  WEEKLY: 'week',
  DAILY: 'day',
  HOURLY: 'hour',
  MINUTELY: 'minute',
  SECONDLY: 'second',
});

interface PlainRuleProps {
  rule: RRule;
  trigger: Wall;
  set: (parts: Parts) => void;
}

function PlainRule({ rule, trigger, set }: PlainRuleProps): ReactElement {
  return (
    <>
      <Field label="Every" parameter="INTERVAL, FREQ">
        <CountInput
          value={rule.interval}

          onChange={(count) => set({ INTERVAL: count > 1 ? count : undefined })}
        />
        <Select
          aria-label="Unit"
          value={rule.frequency}
          options={PERIODS.map(({ value, label }) => ({ value, label: rule.interval > 1 ? `${label}s` : label }))}
          onChange={(frequency) => set(partsForFrequency(rule, frequency))}
        />
      </Field>
      <RRuleDays rule={rule} trigger={dayOf(trigger)} set={set} />
      <CountedWeekdaysNote rule={rule} />
      <Toggles
        label="Only in these months"
        parameter="BYMONTH"
        options={MONTH_OPTIONS}
        chosen={rule.months ?? []}
        onChange={(months) => set({ BYMONTH: months.join(',') })}
      />
      <Field label="Number of times" parameter="COUNT">
        <CountInput
          placeholder="No limit"
          value={rule.count}

          onChange={(COUNT) => set({ COUNT, UNTIL: undefined })}
          onClear={() => set({ COUNT: undefined })}
        />
      </Field>
    </>
  );
}

export function RRuleEditor(): ReactElement {
  const form = useForm();
  const stored = keysIn(form.raw.repetition);
  const [text, trigger] = [textOf(stored.rrule), triggerWall(form)];
  const onChange = (rrule: string): void => form.set({ repetition: { ...stored, rrule } });
  const wording = useWording();
  const rule = attempt(() => parseRRule(text));

  function takeText(typed: string): void {
    const pasted = settingsForPastedRule(typed, form.raw, form.clock, trigger);
    if (pasted) return setOrRefuse(form, pasted);
    parseRRule(typed);
    onChange(typed);
  }

  return (
    <div className="card stack">
      {rule && <PlainRule rule={rule} trigger={trigger} set={(parts) => onChange(withParts(text, parts))} />}
      <Field label="Rule text" parameter="repetition.rrule (RFC 5545)">
        <TypedInput className="code-input" value={text} parse={String} onChange={takeText} />
      </Field>
      {rule && (
        <p className={styles.sentence} role="status">
          {rruleInWords(rule, trigger, wording)}.
        </p>
      )}
    </div>
  );
}
