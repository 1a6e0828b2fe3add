import { compile } from '../../engine/design/compile';
import type { Model, ModelBlock } from '../../engine/design/model';
import type { System } from '../../engine/design/system';
import type { Design } from '../../engine/design/types';
import { getDesign, useDesign } from '../store/designStore';

// The page compiles the design too, for what is instant: faults, sentences, zones and single lookups.
// Anything that walks a range belongs in a worker task.

let current: Model | undefined;
/** The few that were asked for last: the edited design, the one a moment ago, a what-if. Undo keeps a thousand designs. */
const recent = new Map<Design, Model>();
const MOST_RECENT = 4;

export function modelOf(design: Design): Model {
  if (current?.design === design) return current;
  const model = recent.get(design) ?? compile(design, current);
  if (design === getDesign()) current = model;
  recent.delete(design);
  recent.set(design, model);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value!);
  return model;
}

export function getModel(): Model {
  return modelOf(getDesign());
}

/** A selector must return something stable: a part of the model, or a primitive. */
export function useModel(): Model;
export function useModel<T>(select: (model: Model) => T): T;
export function useModel(select = (model: Model): unknown => model): unknown {
  return useDesign((design) => select(modelOf(design)));
}

/** Keeps its identity until the system is edited. */
export function useSystem(): System {
  return useModel((model) => model.system);
}

/** Keeps its identity until the block, something that feeds it, or the system is edited. */
export function useModelBlock(id: string): ModelBlock | undefined {
  return useModel((model) => model.blockById.get(id));
}
