import type { ReactElement } from 'react';
import { WEEKDAYS, writtenDays, type Period } from '../../../engine/edit/hours/periods';
import { withKeys } from '../../../engine/edit/stored/keys';
import { useForm } from '../../parts/settings/form';
import { useWording } from '../../state/stores/useWording';
import { Button, Callout } from '../../ui';
import { describe, type Week } from './useWeek';

function lacksOnlyHolidays(period: Period | undefined): boolean {
  return period !== undefined && !period.days.includes('holiday') && WEEKDAYS.every((day) => period.days.includes(day));
}

/** While holidays are skipped, a period on all seven weekdays looks as if it held on every day, and does not. */
export function HolidayNote({ week, otherwise }: { week: Week; otherwise?: string }): ReactElement | null {
  const form = useForm();
  const wording = useWording();
  const { stored, periods, chosen } = week;
  const index =
    chosen && lacksOnlyHolidays(periods[chosen.index]) ? chosen.index : periods.findLastIndex(lacksOnlyHolidays);
  const period = periods[index];
  if (!period) return null;
  const days = writtenDays([...period.days, 'holiday']);
  const hasHolidayRow = periods.some((each) => each?.days.includes('holiday'));
  return (
    <Callout
      role="note"
      title={`Not on holidays: ${describe(period, wording)}.`}
      actions={
        <Button
          size="small"
          onClick={() => form.set({ periods: stored.with(index, withKeys(stored[index], { days })) })}
        >
          On holidays too
        </Button>
      }
    >
      {hasHolidayRow
        ? 'They have only the Holidays row.'
        : `They are skipped, so they ${otherwise ? `get ${otherwise}` : 'are off'}.`}
    </Callout>
  );
}
