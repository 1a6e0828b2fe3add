import { toDate } from '../../../engine/time/calendar';
import { useView } from '../stores';
import { supportedDay } from '../stores/dayInView';
import { getModel } from './index';

/** The year in the middle of the timeline's range. */
export function yearInView(): number {
  const { from, to } = useView.getState().range;
  return toDate(supportedDay(getModel().system.clock.dayAt((from + to) / 2))).year;
}
