import { useMemo } from 'react';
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

export function useMarkedClocks(): Clock[] {
  const [model, axis, whatIf] = [useModel(), useAxisClock(), useWhatIfDesign()];
  return useMemo(() => markedClocks(model, axis, whatIf && modelOf(whatIf)), [model, axis, whatIf]);
}
