import { toDate } from '../../engine/time/calendar';
import { dayInView } from '../fields/dayInView';
import { getModel } from '../preview';

export function yearInView(): number {
  return toDate(dayInView(getModel().system.clock)).year;
}
