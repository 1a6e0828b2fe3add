import type { System } from '../../../engine/design/system';
import { useView } from '../../store';
import { useAxisClock } from '../../time/useAxisClock';
import { useWording } from '../../time/useWording';
import type { Scale } from '../scale';
import { secondsTicks, wallClockTicks, type Ticks } from './ticks';

/** Gives the ticks of the axis that the user has chosen. */
export function useTicks(system: System): (scale: Scale) => Ticks {
  const isInSeconds = useView((view) => view.axis === 'seconds');
  const [clock, wording] = [useAxisClock(), useWording()];
  return (scale) => (isInSeconds ? secondsTicks(system, scale, wording) : wallClockTicks(clock, scale, wording));
}
