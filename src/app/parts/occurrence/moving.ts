// Moving or resizing a window. That one alone follows the pointer or the keys, and then the user says how far it reaches.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { moveHeld, type WindowEdit } from '../../../engine/edit/editWindow';
import { snap } from '../../../engine/edit/schedule/snap';
import type { Held, Patch, Scope } from '../../../engine/edit/window/held';
import { eraOn } from '../../../engine/model/eras';
import type { ModelBlock } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { lengthOf } from '../../../engine/time/range';
import { DAY, type Instant, type Micros, type Range } from '../../../engine/time/units';
import { dayInWords, durationInWords, timeInWords } from '../../../engine/words/time';
import { getModel } from '../../state/results';
import { getAxisClock } from '../../state/results/useAxisClock';
import { asOneStep, edit, getDesign, select, takeBackStep, updateBlock, usePreferences } from '../../state/stores';
import { editEra } from '../../state/stores/editedEra';
import { announce, toast } from '../../ui';
import { moveLeave } from './crewDays';
import { heldOf, type Grip, type Item, type Point, type Pointed } from './pointed';

export interface Move {
  /** As it was before the move. */
  block: ModelBlock;
  port: string;
  held: Held;
  moved: Range;
  /** All of a move is one undo step. */
  step: string;
}

/** The last move, for as long as the design is what it made. With `menuAt`, its reach is being asked for. */
export const useLastMove = create<{ move?: Move; design?: Design; menuAt?: Point; opener?: Element | null }>(
  () => ({}),
);

const newStep = (): string => `move ${Math.random()}`;

/** "Tue 1 Jun, 23:00–07:00 · 8 h", on the clock that the view shows. */
export function windowInWords(window: Range): string {
  const [clock, wording] = [getAxisClock(), usePreferences.getState()];
  const [from, to] = [window.from, window.to].map((at) => timeInWords(clock.wallAt(at), wording));
  const day = dayInWords(clock.dayAt(window.from), { withoutYear: true });
  return `${day}, ${from}${lengthOf(window) > 0 ? `–${to} · ${durationInWords(lengthOf(window))}` : ''}`;
}

/** The edit for a scope, or why there is none. */
export function editFor({ block, port, held, moved }: Move, scope: Scope): WindowEdit | string {
  try {
    return moveHeld({ block, port, system: getModel().system }, held, moved, scope);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Makes the block what it was before the move, with the patch laid over it. */
export function showMove(move: Move, patch: Patch): void {
  const { id, raw } = move.block;
  const restored = (design: Design): Design => ({
    ...design,
    blocks: design.blocks?.map((each) => (each.id === id ? raw : each)),
  });
  asOneStep(move.step, () => edit((design) => updateBlock(restored(design), id, patch)));
  useLastMove.setState({ move, design: getDesign() });
  editEra(id, eraOn(getModel().blockById.get(id)!, move.held.day).era?.index ?? 0);
}

const isUnmoved = ({ held, moved }: Move): boolean => moved.from === held.from && moved.to === held.to;

/** The last move, if it is still open to a wider reach. */
function openMove(): Move | undefined {
  const { move, design } = useLastMove.getState();
  return move && design === getDesign() && !isUnmoved(move) ? move : undefined;
}

/** Gives what to tell, and leaves the design as it is if the window cannot go there. */
function tryMove(move: Move): { isDone: boolean; lines: string[] } {
  const outcome = isUnmoved(move) ? { patch: {} } : editFor(move, move.held.scopes[0]);
  if (typeof outcome === 'string') return { isDone: false, lines: [outcome] };
  showMove(move, outcome.patch);
  return { isDone: true, lines: [windowInWords(move.moved)] };
}

/** A window that ends by the wall clock keeps its length on it. */
function withGripAt({ schedule, schedules, clock }: ModelBlock, window: Range, grip: Grip, at: Instant): Range {
  if (grip !== 'body') return grip === 'start' ? { ...window, from: at } : { ...window, to: at };
  const isElapsed = schedule && schedules!.every(({ end }) => end.onTime !== undefined);
  if (isElapsed || at === window.from) return { from: at, to: at + lengthOf(window) };
  return { from: at, to: clock!.reaches(clock!.wallAt(at) + clock!.wallAt(window.to) - clock!.wallAt(window.from)) };
}

/** Opens the choice of this one, the following or all, if the last move has it. Tells whether it did. */
export function askForScope(menuAt: Point): boolean {
  const isAsked = (openMove()?.held.scopes.length ?? 0) > 1;
  if (isAsked) useLastMove.setState({ menuAt, opener: document.activeElement });
  return isAsked;
}

export interface Drag {
  /** The pointer has gone so far in time since it went down, on a grid of `step`. Gives the lines of its tooltip. */
  by(distance: Micros, step: Micros): string[];
  drop(point: Point): void;
  cancel(): void;
}

function dragLeave(pointed: Pointed, grip: Grip): Drag {
  const step = newStep();
  let lines: string[] = [];
  return {
    by(distance) {
      asOneStep(step, () => ({ lines } = moveLeave(pointed, grip, Math.round(distance / DAY))));
      return lines;
    },
    drop: () => announce(lines.join('. ')),
    cancel: () => takeBackStep(step),
  };
}

/** For an item that `isMovable`. */
export function startDrag(pointed: Pointed, grip: Grip): Drag {
  const { block, port } = pointed;
  select([block.id]);
  useLastMove.setState({}, true);
  if (pointed.item.ghost) return dragLeave(pointed, grip);
  const [held, step] = [heldOf(pointed, grip)!, newStep()];
  const origin = grip === 'end' ? held.to : held.from;
  let shown = { at: NaN, isDone: true, lines: [] as string[] };
  return {
    by(distance, grid) {
      const at = distance === 0 ? origin : snap(block.clock!, origin + distance, grid, origin);
      if (at !== shown.at)
        shown = { at, ...tryMove({ block, port, held, step, moved: withGripAt(block, held, grip, at) }) };
      // Or it would be dropped at the last place that the pointer passed.
      if (!shown.isDone) takeBackStep(step);
      return shown.lines;
    },
    drop(point) {
      if (!shown.isDone) toast(`It stays where it was. ${shown.lines.join(' ')}`);
      else if (!askForScope(point)) announce(shown.lines.join('. '));
    },
    cancel: () => takeBackStep(step),
  };
}

/**
 * Moves an item that `isMovable` by one step of the keys; further steps join the same move. Gives where it then is, and
 * what to tell. `askForScope` goes on from there.
 */
export function nudge(pointed: Pointed, grip: Grip, distance: Micros): { item?: Item; lines: string[] } {
  const { block, port, item } = pointed;
  if (item.ghost) return moveLeave(pointed, grip, Math.sign(distance));
  const last = openMove();
  const goesOn =
    last?.block.id === block.id && last.port === port && last.moved.from >= item.from && last.moved.to <= item.to;
  const held = goesOn ? last.held : heldOf(pointed, grip)!;
  const before = goesOn ? last : { block, port, held, moved: held, step: newStep() };
  const origin = grip === 'end' ? before.moved.to : before.moved.from;
  const at = snap(block.clock!, origin + distance, Math.abs(distance), origin);
  const { from, to } = withGripAt(block, before.moved, grip, at);
  const { isDone, lines } = tryMove({ ...before, moved: { from, to } });
  if (!isDone) return { lines };
  return {
    item: { from, to },
    lines: held.scopes.length > 1 ? [...lines, 'Only this one. Press Enter for the following or all.'] : lines,
  };
}
