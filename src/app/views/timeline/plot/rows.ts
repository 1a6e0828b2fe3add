import type { System } from '../../../../engine/design/system';
import type { Design } from '../../../../engine/design/types';
import type { Model, ModelBlock } from '../../../../engine/model/model';
import { portTitle } from '../../../../engine/model/outputLabel';
import { DEFAULT_OUTPUT, outputKey } from '../../../../engine/model/wires';
import type { LaneRequest } from '../../../../engine/queries/lane/laneQuery';
import { FRAME_WIDTHS, lengthOf } from '../../../../engine/time/range';
import { DAY, type Range } from '../../../../engine/time/units';
import type { Wording } from '../../../../engine/words/time';

/** One lane: an output, or a block that is too faulty to have any. */
export interface Row {
  /** The output's key. */
  output: string;
  name: string;
  port: string;
  block: ModelBlock;
  system: System;
  /** Set on the second lane of an output, which shows it under the what-if, and on a lane that `isGone`. */
  whatIf?: Design;
  /** Whether only the design that is compared with has this output. */
  isGone?: boolean;
}

/** Between a block's name and its output's. */
export const JOINT = ' · ';

const knownRows = new WeakMap<ModelBlock, Row[]>();

/** They keep their identity as long as the block does, so that an edit renders only its own lanes. */
function rowsOfBlock(block: ModelBlock, system: System): Row[] {
  const known = knownRows.get(block);
  if (known?.[0].system === system) return known;
  const ports = block.type && block.problems.length === 0 ? Object.keys(block.ports.outputs) : [DEFAULT_OUTPUT];
  const shown = ports.filter((port) => !block.redundantPorts?.includes(port));
  const rows = shown.map((port) => ({
    output: outputKey({ block: block.id, port }),
    name: [block.label, ports.length > 1 && portTitle(block.ports, 'outputs', port)].filter(Boolean).join(JOINT),
    port,
    block,
    system,
  }));
  knownRows.set(block, rows);
  return rows;
}

function goneRows(model: Model, baseline: Model): Row[] {
  return rowsOf(baseline)
    .filter(({ output }) => !model.outputs.has(output) && !model.blockById.has(output))
    .map((row) => ({ ...row, whatIf: baseline.design, isGone: true }));
}

/** `other` is the model under a what-if, and `baseline` the one that is compared with. */
export function rowsOf(model: Model, other?: Model, baseline?: Model): Row[] {
  const rows = model.blocks.flatMap((block) => rowsOfBlock(block, model.system));
  if (!other) return baseline ? [...rows, ...goneRows(model, baseline)] : rows;
  return rows.flatMap((row) => {
    const block = other.blockById.get(row.block.id);
    return block ? [row, { ...row, block, system: other.system, whatIf: other.design }] : [row];
  });
}

export const isNumberRow = ({ block, port }: Row): boolean => block.outputs[port]?.kind === 'number';

export const sameRow = (a: Row, b: Row): boolean => a.output === b.output && !a.whatIf === !b.whatIf;

const PHASES = 8;

/** Lanes take turns to be drawn anew during a pan or a zoom. All at once would hold up a frame. */
export const phaseOf = ({ block }: Row): number => ((3 * block.index) % PHASES) / PHASES;

/** Over longer frames, ghosts would hide the windows. */
const LONGEST_FRAME_WITH_GHOSTS = 3 * 366 * DAY;

/** What to ask the engine for a frame, given the width of the view. */
export function requestFor(row: Row, frame: Range, viewWidth: number, { hour12 }: Wording): LaneRequest {
  // Windows need a gap between them to be told apart; a line uses every pixel.
  const detail = isNumberRow(row) ? 1 : 0.5;
  return {
    output: row.output,
    from: frame.from,
    to: frame.to,
    // In steps, so that resizing the pane seldom asks again.
    width: Math.ceil((viewWidth * FRAME_WIDTHS * detail) / 100) * 100,
    withGhosts: lengthOf(frame) <= LONGEST_FRAME_WITH_GHOSTS,
    withSwings: true,
    hour12,
  };
}

/** What stands in place of the totals of a block that does not run. */
export function stateOf({ block, isGone }: Row): string | undefined {
  if (isGone) return 'Removed';
  return block.problems.length > 0 ? 'Needs repair' : block.isDisabled ? 'Disabled' : undefined;
}
