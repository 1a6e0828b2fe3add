import { readMoment } from '../../../engine/time/moment';
import { DAY, type Wall } from '../../../engine/time/units';
import { dayInView } from '../../fields/dayInView';
import { textOf } from '../../fields/TypedInput';
import { attempt } from '../../time/attempt';
import type { Form } from '../form';

/** The first trigger's wall time, or a stand-in while it is faulty. */
export function triggerWall({ raw, clock }: Form): Wall {
  return attempt(() => readMoment(textOf(raw.triggerDateTime), clock))?.wall ?? dayInView(clock) * DAY;
}
