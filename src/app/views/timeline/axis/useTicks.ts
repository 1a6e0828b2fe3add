import type { System } from '../../../../engine/design/system';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useView } from '../../../state/stores';
import { useWording } from '../../../state/stores/useWording';
import type { Scale } from '../plot/scale';
import { secondsTicks, wallClockTicks, type Ticks } from './ticks';

/** The axis and the grid ask for the same ticks in each frame. */
let last: { inputs: unknown[]; ticks: Ticks } | undefined;

function remembered(inputs: unknown[], make: () => Ticks): Ticks {
  if (!last?.inputs.every((input, index) => input === inputs[index])) last = { inputs, ticks: make() };
  return last.ticks;
}

/** Gives the ticks of the axis that the user has chosen. */
export function useTicks(system: System): (scale: Scale) => Ticks {
  const axis = useView((view) => view.axis);
  const [clock, wording] = [useAxisClock(), useWording()];
  return (scale) =>
    remembered([system, axis, wording, scale.from, scale.to, scale.width], () =>
      axis === 'seconds' ? secondsTicks(system, scale, wording) : wallClockTicks(clock, scale, wording),
    );
}
