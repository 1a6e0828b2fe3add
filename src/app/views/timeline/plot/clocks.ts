import { useShallow } from 'zustand/shallow';
import { clocksOf } from '../../../../engine/model/clocks';
import type { Model } from '../../../../engine/model/model';
import type { Clock } from '../../../../engine/time/clock';
import { modelOf, useModel } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWhatIfDesign } from '../../../state/results/useWhatIfDesign';

/** One clock for each zone whose changes are marked, the system's first. */
export function markedClocks(model: Model, axis: Clock, whatIf?: Model): Clock[] {
  return clocksOf(model, [axis, whatIf?.system.clock]);
}

/** The list keeps its identity through edits that leave the zones alone. */
export function useMarkedClocks(): Clock[] {
  const [axis, whatIf] = [useAxisClock(), useWhatIfDesign()];
  return useModel(useShallow((model: Model) => markedClocks(model, axis, whatIf && modelOf(whatIf))));
}
