import type { ReactElement } from 'react';
import { NoBlocks } from '../../parts/view/states';
import { useModel } from '../../state/results';
import { useCalendarBy } from './CalendarToolbar';
import { MonthView } from './month/MonthView';
import { WeekView } from './week/WeekView';
import { YearView } from './year/YearView';

const VIEWS = { week: WeekView, month: MonthView, year: YearView };

export function CalendarView(): ReactElement {
  const View = VIEWS[useCalendarBy()];
  const isEmpty = useModel((model) => model.outputs.size === 0);
  return isEmpty ? <NoBlocks>Add a schedule, and see it by week, month or year.</NoBlocks> : <View />;
}
