import type { ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import { formatOffset, formatTimeOfDay, readTimeOfDay } from '../../../engine/time/dateTimeText';
import { HOUR, toMicros, type Micros } from '../../../engine/time/units';
import type { ZoneState } from '../../../engine/time/zone';
import { parseZoneRule, type RuleChange, type RuleDay, type ZoneRule } from '../../../engine/time/zoneRule';
import { zoneInWords } from '../../../engine/words/zone';
import { parseDuration } from '../../../formats/text/durationText';
import { parseNumber, parseWholeNumber } from '../../../formats/text/numberText';
import { toFieldText } from '../../../formats/text/typedTime';
import { ruleLike, writeZoneRule } from '../../../formats/text/zoneRuleText';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes, Field, Select, Switch } from '../../ui';
import { MONTH_OPTIONS, optionsOf, WEEKDAY_OPTIONS } from '../../ui/options';
import { TypedInput } from './TypedInput';
import styles from './zoneRuleForm.module.css';

const DAY_KINDS = optionsOf({
  1: 'First',
  2: 'Second',
  3: 'Third',
  4: 'Fourth',
  5: 'Last',
  julian: 'Day of the year, from 1, without 29 Feb',
  ordinal: 'Day of the year, from 0',
} as Record<string, string>);
const FORMS = optionsOf({ posix: 'POSIX', library: 'DateTime library' });

/** "+5:30" or "-3": a bare number is hours here. */
function parseHours(typed: string, most: number): Micros {
  const text = typed.replace(/^\s*(utc|gmt)/i, '');
  const seconds = /[:hm]/.test(text) ? parseDuration(text, { mayBeNegative: true }) : parseNumber(text) * 3600;
  if (Math.abs(seconds) > most * 3600) throw new InputError(`Must be between -${most} and ${most} hours.`);
  return toMicros(Math.round(seconds));
}

function parseAbbreviation(text: string): string {
  if (/^[A-Za-z0-9+-]+$/.test(text.trim())) return text.trim();
  throw new InputError('An abbreviation has letters, digits, + or -, such as CET or +03.');
}

interface PartProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

function StateFields({ label, value, onChange }: PartProps<ZoneState>): ReactElement {
  return (
    <Field label={`${label}: offset from UTC and abbreviation`}>
      <TypedInput
        aria-label={`${label} offset`}
        value={value.offset}
        shown={formatOffset(value.offset)}
        parse={(text) => parseHours(text, 23)}
        onChange={(offset) => onChange({ ...value, offset })}
      />
      <TypedInput
        aria-label={`${label} abbreviation`}
        value={value.abbreviation}
        parse={parseAbbreviation}
        onChange={(abbreviation) => onChange({ ...value, abbreviation })}
      />
    </Field>
  );
}

function dayOfKind(kind: string, day: RuleDay): RuleDay {
  if (kind === 'julian' || kind === 'ordinal')
    return { kind, day: day.kind === 'weekday' ? day.month * 30 : Math.max(day.day, 1) };
  const week = Number(kind);
  return day.kind === 'weekday'
    ? { ...day, week }
    : { kind: 'weekday', month: Math.ceil((day.day + 1) / 31), week, weekday: 0 };
}

function ChangeFields({ label, value: { day, time }, onChange }: PartProps<RuleChange>): ReactElement {
  const wording = useWording();
  const setDay = (changed: RuleDay): void => onChange({ day: changed, time });
  return (
    <Field label={label}>
      <Select
        value={day.kind === 'weekday' ? String(day.week) : day.kind}
        options={DAY_KINDS}
        onChange={(kind) => setDay(dayOfKind(kind, day))}
      />
      {day.kind === 'weekday' ? (
        <>
          <Select
            aria-label={`${label}: weekday`}
            value={String(day.weekday)}
            options={WEEKDAY_OPTIONS}
            onChange={(weekday) => setDay({ ...day, weekday: Number(weekday) })}
          />
          <Select
            aria-label={`${label}: month`}
            value={String(day.month)}
            options={MONTH_OPTIONS}
            onChange={(month) => setDay({ ...day, month: Number(month) })}
          />
        </>
      ) : (
        <TypedInput
          aria-label={`${label}: day`}
          value={day.day}
          parse={(text) => parseWholeNumber(text, day.kind === 'julian' ? 1 : 0, 365)}
          onChange={(number) => setDay({ ...day, day: number })}
        />
      )}
      <TypedInput
        aria-label={`${label}: time`}
        title="On the clock before the change"
        value={time}
        shown={time < 0 ? formatOffset(time) : toFieldText(formatTimeOfDay(time), wording)}
        parse={(text) => parseHours(attempt(() => readTimeOfDay(text).iso) ?? text, 167)}
        onChange={(changed) => onChange({ day, time: changed })}
      />
    </Field>
  );
}

function usualDaylight({ offset, abbreviation }: ZoneState): ZoneRule['daylight'] {
  const lastSunday = (month: number): RuleDay => ({ kind: 'weekday', month, week: 5, weekday: 0 });
  return {
    offset: offset + HOUR,
    abbreviation: abbreviation === 'DST' ? 'SUMMER' : 'DST',
    start: { day: lastSunday(3), time: 2 * HOUR },
    end: { day: lastSunday(10), time: 3 * HOUR },
  };
}

/** Builds rule text of either kind. A `value` that is some other zone gives the form its starting point. */
export function ZoneRuleForm({ value, onChange }: Omit<PartProps<string>, 'label'>): ReactElement {
  const system = useSystem();
  const wording = useWording();
  const written = attempt(() => parseZoneRule(value));
  const rule = written ?? ruleLike(attempt(() => system.clockFor(value)) ?? system.clock, system.span.from);
  const text = written ? value : writeZoneRule(rule);
  const { standard, daylight } = rule;
  const set = (patch: Partial<ZoneRule>): void => onChange(writeZoneRule({ ...rule, ...patch }));
  const clock = attempt(() => system.clockFor(text));
  return (
    <div className={classes('stack', styles.form)}>
      <StateFields label="Standard time" value={standard} onChange={(state) => set({ standard: state })} />
      <Switch
        label="With daylight saving"
        checked={Boolean(daylight)}
        onChange={(isOn) => set({ daylight: isOn ? usualDaylight(standard) : undefined })}
      />
      {daylight && (
        <>
          <StateFields
            label="Summer time"
            value={daylight}
            onChange={(state) => set({ daylight: { ...daylight, ...state } })}
          />
          <ChangeFields
            label="Starts"
            value={daylight.start}
            onChange={(start) => set({ daylight: { ...daylight, start } })}
          />
          <ChangeFields label="Ends" value={daylight.end} onChange={(end) => set({ daylight: { ...daylight, end } })} />
        </>
      )}
      <Field label="Written as">
        <Select value={rule.form} options={FORMS} onChange={(form) => set({ form })} />
      </Field>
      <Field label="Rule text" hint={clock && zoneInWords(clock, system.span.from, wording)}>
        <TypedInput
          className="code-input"
          value={text}
          parse={(typed) => typed.trim()}
          check={parseZoneRule}
          onChange={onChange}
        />
      </Field>
    </div>
  );
}
