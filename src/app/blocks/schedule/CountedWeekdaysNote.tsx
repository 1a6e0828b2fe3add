import type { ReactNode } from 'react';
import { countsWeekdays, nthWorkdayMeant } from '../../../engine/repeat/countedWeekdays';
import type { RRule } from '../../../engine/repeat/rrule/parse';
import { useForm } from '../../parts/settings/form';
import { useSystem } from '../../state/results';
import { Button, Callout } from '../../ui';

/** Leads from "one of the days Mon–Fri" to the nth workday, which is what is nearly always meant. */
export function CountedWeekdaysNote({ rule }: { rule: RRule }): ReactNode {
  const form = useForm();
  const { workdays } = useSystem();
  if (!countsWeekdays(rule, workdays)) return null;
  const repetition = nthWorkdayMeant(rule);
  const action = repetition && (
    <Button size="small" onClick={() => form.set({ repetition, skipHolidays: undefined })}>
      Count workdays instead
    </Button>
  );
  return (
    <Callout title="This counts holidays as workdays." actions={action}>
      Skipping holidays only drops a trigger that falls on one.
      {!repetition && ' To count past them, choose “Nth workday” under Repeats.'}
    </Callout>
  );
}
