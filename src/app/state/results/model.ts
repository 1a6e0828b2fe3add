import type { System } from '../../../engine/design/system';
import type { Design } from '../../../engine/design/types';
import { compile } from '../../../engine/model/compile';
import type { Model, ModelBlock } from '../../../engine/model/model';
import { getDesign, useDesign } from '../stores/designStore';

let current: Model | undefined;
/** The few that were asked for last: an edit being tried, what is compared with, an example. Undo keeps a thousand designs. */
const recent = new Map<Design, Model>();
const MOST_RECENT = 4;

/** A design is compiled once, from the model before it, however many ask. */
export function modelOf(design: Design): Model {
  if (current?.design === design) return current;
  const model = recent.get(design) ?? compile(design, current);
  if (design === getDesign()) current = model;
  return keepModel(model);
}

/** So that `modelOf` finds a model that was compiled elsewhere. */
export function keepModel(model: Model): Model {
  recent.delete(model.design);
  recent.set(model.design, model);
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
