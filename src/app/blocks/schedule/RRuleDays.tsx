import type { ReactElement } from 'react';
import {
  dayModeOf,
  isByMonth,
  partsForDayMode,
  weekdayCodes,
  type DayMode,
  type Parts,
} from '../../../engine/edit/schedule/rruleText';
import { parseRRule, WEEKDAY_CODES, type RRule } from '../../../engine/repeat/rrule/parse';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import { weekdayOf } from '../../../engine/time/calendar';
import type { Day } from '../../../engine/time/units';
import { TypedInput } from '../../parts/fields/TypedInput';
import { Field, Select } from '../../ui';
import { optionsOf, WEEK_ORDER, WEEKDAY_OPTIONS } from '../../ui/options';
import { Toggles } from '../../ui/Toggles';

const MODES = optionsOf<DayMode>({
  trigger: 'The first trigger’s day',
  date: 'Days of the month',
  weekday: 'A weekday, such as the last Friday',
  workday: 'One of the days Mon–Fri',
  other: 'The days in the rule text',
});
const NTH = optionsOf({
  '1': 'First',
  '2': 'Second',
  '3': 'Third',
  '4': 'Fourth',
  '5': 'Fifth',
  '-1': 'Last',
  '-2': 'Second-last',
} as Record<string, string>);

function parseMonthDays(typed: string): string {
  const text = typed
    .toLowerCase()
    .replaceAll('last', '-1')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .join(',');
  if (!text.includes('=') && attempt(() => parseRRule(`FREQ=MONTHLY;BYMONTHDAY=${text}`))) return text;
  throw new InputError('Write days from 1 to 31, or “last”, such as 1, 15, last.');
}

interface PartsProps {
  rule: RRule;
  set: (parts: Parts) => void;
}

export function MonthDaysInput({ rule: { monthDays = [] }, set }: PartsProps): ReactElement {
  const days = [...monthDays.filter((day) => day > 0), ...monthDays.filter((day) => day < 0)];
  return (
    <TypedInput
      aria-label="Days of the month"
      title="Such as 1, 15, last"
      value={days.join(',')}
      shown={days.map((day) => (day === -1 ? 'last' : day)).join(', ')}
      parse={parseMonthDays}
      onChange={(BYMONTHDAY) => set({ BYMONTHDAY })}
    />
  );
}

export function NthWeekdaySelects({ rule, set }: PartsProps): ReactElement {
  const { nth, weekday } = rule.weekdays?.[0] ?? { nth: 1, weekday: 0 };
  return (
    <>
      <Select
        aria-label="Which one"
        value={String(nth)}
        options={NTH}
        onChange={(which) => set({ BYDAY: which + WEEKDAY_CODES[weekday] })}
      />
      <Select
        aria-label="Weekday"
        value={String(weekday)}
        options={WEEKDAY_OPTIONS}
        onChange={(day) => set({ BYDAY: nth + WEEKDAY_CODES[Number(day)] })}
      />
    </>
  );
}

export function RRuleDays({ rule, trigger, set }: PartsProps & { trigger: Day }): ReactElement {
  const { frequency, weekdays, positions = [] } = rule;
  if (!isByMonth(frequency)) {
    const unlisted = frequency === 'WEEKLY' ? [weekdayOf(trigger)] : WEEK_ORDER;
    return (
      <Toggles
        label="On these days"
        parameter="BYDAY"
        options={WEEKDAY_OPTIONS}
        chosen={weekdays?.map(({ weekday }) => weekday) ?? unlisted}
        onChange={(days) => set({ BYDAY: weekdayCodes(WEEK_ORDER.filter((day) => days.includes(day))) })}
      />
    );
  }
  const mode = dayModeOf(rule);
  return (
    <div className="field">
      <Field label="On" parameter="BYDAY, BYMONTHDAY, BYSETPOS">
        <Select
          value={mode}
          options={MODES.filter(({ value }) => value !== 'other' || mode === 'other')}
          onChange={(chosen) => set(partsForDayMode(rule, chosen, trigger))}
        />
      </Field>
      <div className="field-controls">
        {mode === 'date' && <MonthDaysInput rule={rule} set={set} />}
        {mode === 'workday' && (
          <Select
            aria-label="Which one"
            value={String(positions[0])}
            options={NTH}
            onChange={(BYSETPOS) => set({ BYSETPOS })}
          />
        )}
        {mode === 'weekday' && <NthWeekdaySelects rule={rule} set={set} />}
      </div>
    </div>
  );
}
