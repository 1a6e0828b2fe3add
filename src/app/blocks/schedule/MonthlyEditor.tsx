import type { ReactElement } from 'react';
import {
  monthChoiceOf,
  monthlyBy,
  onDayOfMonth,
  plainRuleOf,
  type MonthChoice,
} from '../../../engine/edit/schedule/plainDays';
import { withParts, type Parts } from '../../../engine/edit/schedule/rruleText';
import { toDate } from '../../../engine/time/calendar';
import { formatWall } from '../../../engine/time/dateTimeText';
import { dayOf } from '../../../engine/time/units';
import { ordinal } from '../../../engine/words/time';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { useSystem } from '../../state/results';
import { tellingRefusal } from '../../state/stores/editAndMend';
import { Field, Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { MonthDaysInput, NthWeekdaySelects } from './RRuleDays';
import { triggerWall } from './triggerWall';
import { NthWorkdayEditor } from './WorkdayEditors';

const CHOICES = optionsOf<MonthChoice>({
  date: 'A day of the month',
  dates: 'Several days',
  first: 'The first day',
  last: 'The last day',
  weekday: 'A weekday, such as the last Friday',
  workday: 'A workday, such as the third',
});
const DAYS = Array.from({ length: 31 }, (_, index) => ({
  value: String(index + 1),
  label: `The ${ordinal(index + 1)}`,
}));
const SHORTEST_MONTH = 28;

export function MonthlyEditor(): ReactElement {
  const form = useForm();
  const { calendar } = useSystem();
  const trigger = triggerWall(form);
  const { day } = toDate(dayOf(trigger));
  const choice = monthChoiceOf(form.raw.repetition) ?? 'date';
  const rule = plainRuleOf(form.raw.repetition, 'MONTHLY');
  const setParts = (parts: Parts): void => form.set({ repetition: { rrule: withParts('FREQ=MONTHLY', parts) } });
  const setDay = (chosen: string): void =>
    tellingRefusal(() => setOrRefuse(form, { triggerDateTime: formatWall(onDayOfMonth(trigger, Number(chosen))) }));
  const hint =
    choice === 'date'
      ? day > SHORTEST_MONTH && 'In a shorter month, on its last day.'
      : rule?.monthDays?.some((each) => each > SHORTEST_MONTH) && 'A day that a month lacks is skipped.';

  return (
    <>
      <Field label="On" parameter="repetition" hint={hint}>
        <Select
          className={choice === 'weekday' ? 'full-row' : undefined}
          value={choice}
          options={CHOICES}
          onChange={(chosen) => form.set({ repetition: monthlyBy(chosen, trigger, calendar) })}
        />
        {choice === 'date' && (
          <Select aria-label="Day of the month" value={String(day)} options={DAYS} onChange={setDay} />
        )}
        {rule && choice === 'dates' && <MonthDaysInput rule={rule} set={setParts} />}
        {rule && choice === 'weekday' && <NthWeekdaySelects rule={rule} set={setParts} />}
      </Field>
      {choice === 'workday' && <NthWorkdayEditor isMonthly />}
    </>
  );
}
