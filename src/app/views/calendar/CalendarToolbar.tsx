import type { ReactElement } from 'react';
import { capitalise } from '../../../engine/support/text';
import { AxisChoice } from '../../parts/view/AxisChoice';
import { CALENDAR_PERIODS, setCalendarBy, useView, type CalendarPeriod } from '../../state/stores';
import { Segmented } from '../../ui';

const OPTIONS = CALENDAR_PERIODS.map((value) => ({ value, label: capitalise(value) }));

export const useCalendarBy = (): CalendarPeriod => useView((view) => view.calendarBy ?? 'month');

export function CalendarToolbar(): ReactElement {
  return (
    <>
      <Segmented label="Calendar by" value={useCalendarBy()} options={OPTIONS} onChange={setCalendarBy} />
      <AxisChoice />
    </>
  );
}
