import { attempt } from '../../../engine/support/attempt';
import { readMoment } from '../../../engine/time/moment';
import { DAY, type Wall } from '../../../engine/time/units';
import { textOf } from '../../parts/fields/TypedInput';
import type { Form } from '../../parts/settings/form';
import { dayInView } from '../../state/stores/dayInView';

/** The first trigger's wall time, or a stand-in while it is faulty. */
export function triggerWall({ raw, clock }: Form): Wall {
  return attempt(() => readMoment(textOf(raw.triggerDateTime), clock))?.wall ?? dayInView(clock) * DAY;
}
