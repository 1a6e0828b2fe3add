// A period is shorter or longer at every clock change, but a shop that is closed at night does not notice.
import type { Model, Output } from '../../model/model';
import { insideSpans } from '../../signals/dayPlan';
import { extremesOf } from '../../signals/extremes';
import { anyOf, timeOn } from '../../signals/onOff';
import type { OnOff } from '../../signals/types';
import { DAY } from '../../time/units';
import type { Transition } from '../changes/transitions';
import { clockWithout, withoutChange } from '../changes/variants';

/** The output as it would be without the change, for the blocks that can tell. */
function ordinaryOf(
  { blockById }: Model,
  { block, port }: Output,
  { clock: changed, change }: Transition,
): OnOff | undefined {
  const { clock, schedules, dayPlans } = blockById.get(block)!;
  if (clock?.zone !== changed.zone) return undefined;
  const [steady, plan] = [clockWithout(clock, change), dayPlans?.get(port)];
  return schedules
    ? anyOf(schedules.map((era) => withoutChange(era, change, steady).output))
    : plan && insideSpans(steady, plan);
}

/** Whether a clock's change alters the output's total. Others than those above do if they are on then. */
export function feelsChange(model: Model, output: Output, transition: Transition): boolean {
  const { signal } = output;
  const { at, shift } = transition.change;
  if (signal.kind === 'event') return false;
  const [from, to] = [at - Math.abs(shift), at + Math.abs(shift)];
  if (signal.kind === 'number') {
    const { low, high } = extremesOf(signal, from, to);
    return low !== 0 || high !== 0;
  }
  const ordinary = ordinaryOf(model, output, transition);
  if (!ordinary) return timeOn(signal, from, to) > 0;
  // Both are read up to the same wall time.
  const end = to + 2 * DAY;
  return timeOn(signal, from - DAY, end) !== timeOn(ordinary, from - DAY, end + shift);
}
