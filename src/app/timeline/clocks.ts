import { useShallow } from 'zustand/shallow';
import type { Model } from '../../engine/design/model';
import type { Clock } from '../../engine/time/clock';
import { modelOf, useModel } from '../preview';
import { useAxisClock } from '../time/useAxisClock';
import { useWhatIfDesign } from '../whatIf/useWhatIfDesign';

/** One clock for each zone whose changes are marked, the system's first. */
export function markedClocks(model: Model, axis: Clock, whatIf?: Model): Clock[] {
  const byName = new Map<string, Clock>();
  for (const clock of [model.system.clock, ...model.blocks.map((block) => block.clock), axis, whatIf?.system.clock]) {
    if (clock && !byName.has(clock.zone.name)) byName.set(clock.zone.name, clock);
  }
  return [...byName.values()];
}

/** The list keeps its identity through edits that leave the zones alone. */
export function useMarkedClocks(): Clock[] {
  const [axis, whatIf] = [useAxisClock(), useWhatIfDesign()];
  return useModel(useShallow((model: Model) => markedClocks(model, axis, whatIf && modelOf(whatIf))));
}
