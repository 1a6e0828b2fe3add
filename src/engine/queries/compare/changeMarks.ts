import type { Design } from '../../design/types';
import type { Model } from '../../model/model';
import type { Signal } from '../../signals/types';
import type { Range } from '../../time/units';
import { exactLane } from '../lane/lane';
import { stretchesOn } from '../lane/marks';
import { modelBefore, outputPair } from './outputPairs';

interface MarksRequest extends Range {
  before: Design;
  output: string;
  /** In pixels. */
  width: number;
}

/** What is too dense to tell apart is joined. A trigger has no length. */
export type ChangeMarks = Record<'gained' | 'lost' | 'changed', Range[]>;

/** Where an output differs, for its lane. Triggers are marked only where the windows do not tell. */
export function changeMarks(model: Model, { before, output, width, from, to }: MarksRequest): ChangeMarks {
  const { windows, triggers, numbers } = outputPair(modelBefore(before, model), model, output);
  function marksOf(signal: Signal | undefined): Range[] {
    if (!signal) return [];
    const lane = exactLane(signal, { from, to }, width);
    return lane.kind === 'events' ? lane.events.map((at) => ({ from: at, to: at })) : stretchesOn(lane);
  }
  const [gained, lost, changed] = [windows?.gained, windows?.lost, numbers?.changed].map(marksOf);
  if (gained.length + lost.length > 0) return { gained, lost, changed };
  return { gained: marksOf(triggers?.gained), lost: marksOf(triggers?.lost), changed };
}
