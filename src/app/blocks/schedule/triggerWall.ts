import { firstMatch } from '../../../engine/edit/schedule/asCron';
import { attempt } from '../../../engine/support/attempt';
import { readMoment } from '../../../engine/time/moment';
import { DAY, type Wall } from '../../../engine/time/units';
import { textOf } from '../../parts/fields/TypedInput';
import type { Form } from '../../parts/settings/form';
import { dayInView } from '../../state/stores/dayInView';
import { storedCron } from './storedParts';

/** The first trigger's wall time, or a stand-in while it is faulty. An expression gives its own first time. */
export function triggerWall({ raw, clock }: Form): Wall {
  const start = attempt(() => readMoment(textOf(raw.triggerDateTime), clock))?.wall ?? dayInView(clock) * DAY;
  const own = storedCron(raw.repetition);
  return (own.cron ? firstMatch(own, start) : undefined) ?? start;
}
