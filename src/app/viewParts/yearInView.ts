import { toDate } from '../../engine/time/calendar';
import { supportedDay } from '../fields/dayInView';
import { getModel } from '../preview';
import { useView } from '../store';

/** The year in the middle of the timeline's range. */
export function yearInView(): number {
  const { from, to } = useView.getState().range;
  return toDate(supportedDay(getModel().system.clock.dayAt((from + to) / 2))).year;
}
