import type { Design } from '../design/types';
import { digest } from '../support/digest';
import type { Model } from './model';
import { groupByTarget } from './wires';

// Results are keyed by what they depend on, so moving, colouring or renaming a block recomputes nothing but the
// checks that name it, and undo finds its results still there.

/** These change no result while they are valid. Whether a block has a fault, in these too, is counted by itself. */
const LOOKS = { position: undefined, color: undefined, name: undefined };
/** A block is known by its outputs, which outlive a move on the canvas. */
const known = new WeakMap<object, string>();

function remembered(part: object, describe: () => string): string {
  if (!known.has(part)) known.set(part, digest(describe()));
  return known.get(part)!;
}

function systemFingerprint(model: Model): string {
  return remembered(model.system, () => JSON.stringify([model.system.version, { ...model.design.system, ...LOOKS }]));
}

/** For what shows the design itself, its looks included. */
export function designFingerprint(design: Design): string {
  return remembered(design, () => JSON.stringify(design));
}

const fingerprinted = new WeakSet<Model>();

/** Each block after those that feed it. After an edit, only those that it reached are new. */
function fingerprintBlocks(model: Model): void {
  if (fingerprinted.has(model)) return;
  const into = groupByTarget(model.wires);
  const system = systemFingerprint(model);
  for (const id of model.order) {
    const block = model.blockById.get(id)!;
    remembered(block.outputs, () => {
      const wires = into
        .get(id)
        ?.map(({ from, to }) => [known.get(model.blockById.get(from.block)!.outputs), from.port, to.port]);
      const named = block.sources.map(({ label }) => label);
      return JSON.stringify([system, id, { ...block.raw, ...LOOKS }, block.problems.length > 0, wires, named]);
    });
  }
  fingerprinted.add(model);
}

/** Changes with anything that could change a result, the blocks' names and order included. */
export function modelFingerprint(model: Model): string {
  return remembered(model, () => {
    fingerprintBlocks(model);
    const blocks = model.blocks.map((block) => [known.get(block.outputs), block.id, block.label]);
    return JSON.stringify([systemFingerprint(model), blocks, model.notes]);
  });
}

/** Changes with the block's settings, with what feeds it, and with the system. */
export function blockFingerprint(model: Model, id: string): string {
  fingerprintBlocks(model);
  const block = model.blockById.get(id);
  return block ? known.get(block.outputs)! : '';
}

/** A question has the same answer in all models for which this is the same. */
export function fingerprintFor(model: Model, { input }: { input: object }): string {
  const { block, output } = input as { block?: string; output?: string };
  const id = block ?? (output === undefined ? undefined : (model.outputs.get(output)?.block ?? ''));
  return id === undefined ? modelFingerprint(model) : blockFingerprint(model, id);
}
