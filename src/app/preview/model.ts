import { compile } from '../../engine/design/compile';
import type { Model, ModelBlock } from '../../engine/design/model';
import type { System } from '../../engine/design/system';
import type { Design } from '../../engine/design/types';
import { getDesign, useDesign } from '../store/designStore';

// The page compiles the design too, for what is instant: faults, sentences, zones and single lookups.
// Anything that walks a range belongs in a worker task.

let current: Model | undefined;
/** A design that is only being tried out, such as a what-if, must not push the edited one out. */
const others = new WeakMap<Design, Model>();

export function modelOf(design: Design): Model {
  if (current?.design === design) return current;
  if (design === getDesign()) return (current = compile(design, current));
  if (!others.has(design)) others.set(design, compile(design, current));
  return others.get(design)!;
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
