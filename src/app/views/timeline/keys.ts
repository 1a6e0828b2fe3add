// The timeline by keyboard. The help sheet's rows for these keys are in shell/shortcuts.ts.
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { snap, snapStep } from '../../../engine/edit/schedule/snap';
import type { Clock } from '../../../engine/time/clock';
import { holds } from '../../../engine/time/range';
import { justBefore } from '../../../engine/time/units';
import { instantInWords } from '../../../engine/words/time';
import { getModel } from '../../state/results';
import { getAxisClock } from '../../state/results/useAxisClock';
import { select, setCursor, usePreferences, useView } from '../../state/stores';
import { announce, keyOf, toast } from '../../ui';
import { hideLane, moveLane, stepHeight, toggleCompact } from './arranging/arrange';
import { factsInWords, factsOf } from './lanes/facts';
import * as view from './plot/commands';
import { hideTip, openMenu, pointedOf, useFocus, type Target } from './plot/focus';
import { askForScope, nudge } from '../../parts/occurrence/moving';
import { isMovable, type Grip, type Point } from '../../parts/occurrence/pointed';
import { removePointed } from '../../parts/occurrence/removing';
import { itemBeside } from './plot/items';
import { getPlaces, scrollToLane, type Place } from './plot/places';
import { clientXOf, microsPerPixel } from './plot/plot';
import { sameRow, type Row } from './plot/rows';
import { crewItemAt, isCrew, spansIn } from './plot/spans';

export interface KeyContext {
  places: readonly Place[];
  clocks: readonly Clock[];
  scroller: HTMLElement;
}

/** The lane last pointed at if it is still selected, or else the selection's first. */
function currentIndex(places: readonly Place[]): number {
  const { lane } = useFocus.getState();
  const { selection } = useView.getState();
  const isPointed = lane && selection.includes(lane.block.id);
  return places.findIndex(({ row }) => (isPointed ? sameRow(row, lane) : selection.includes(row.block.id)));
}

function enterLane({ places, scroller }: KeyContext, index: number): Row | undefined {
  const row = places[index]?.row;
  if (!row) return undefined;
  useFocus.setState({ lane: row });
  select([row.block.id]);
  scrollToLane(scroller, places[index]);
  return row;
}

function stepLane(context: KeyContext, direction: number): void {
  const row = enterLane(context, Math.max(0, currentIndex(context.places) + direction));
  if (!row) return;
  useFocus.setState({ chosen: undefined });
  announce(`${row.name}${row.isGone ? ', removed' : row.whatIf ? ', what if' : ''}`);
}

/** Acts on the current lane, and keeps it in sight. One that goes passes the keys on to its neighbour. */
function arrange(context: KeyContext, action: (row: Row) => void): void {
  const index = currentIndex(context.places);
  if (index < 0) return announce('Choose a lane first, with the up and down arrows');
  const { row } = context.places[index];
  // The sheet must have its new height before it can scroll there.
  flushSync(() => action(row));
  const places = getPlaces();
  const now = places.findIndex((place) => sameRow(place.row, row));
  enterLane({ ...context, places }, now < 0 ? Math.min(index, places.length - 1) : now);
}

function pointOf({ places, scroller }: KeyContext, { row, item }: Target): Point & { laneHeight: number } {
  const { top = 0, height = 0 } = places.find((place) => sameRow(place.row, row)) ?? {};
  const y = scroller.getBoundingClientRect().top + top - scroller.scrollTop;
  return { x: clientXOf(Math.max(item.from, view.getRange().from)), y, laneHeight: height };
}

function choose(context: KeyContext, target: Target): void {
  view.reveal(Math.max(target.item.from, Math.min(target.item.to, view.getRange().from)));
  useFocus.setState({ chosen: target, tip: { target, ...pointOf(context, target) } });
}

function stepItem(context: KeyContext, direction: number, isCursorIncluded = false): void {
  const row = enterLane(context, Math.max(0, currentIndex(context.places)));
  if (!row) return;
  const { chosen } = useFocus.getState();
  const { range, cursor } = useView.getState();
  const start = [chosen?.item.from, cursor && isCursorIncluded ? justBefore(cursor) : cursor].find(
    (at) => at !== undefined && holds(range, at),
  );
  const wording = usePreferences.getState();
  const item = itemBeside(row, start ?? (direction > 0 ? justBefore(range.from) : range.to), direction, wording);
  if (!item) return announce(`${row.name} has no ${direction > 0 ? 'later' : 'earlier'} window`);
  view.putCursor(item.from);
  choose(context, { row, item });
  announce(factsInWords(factsOf({ row, item }, getAxisClock(), wording)));
}

/** What the keys edit: the chosen item while its block is selected and it is in view, or else the first from the cursor on. */
function chosenTarget(context: KeyContext): Target | undefined {
  const { chosen } = useFocus.getState();
  const { selection, range } = useView.getState();
  if (chosen && selection.includes(chosen.row.block.id) && chosen.item.to >= range.from && chosen.item.from < range.to)
    return chosen;
  useFocus.setState({ chosen: undefined });
  stepItem(context, 1, true);
  return useFocus.getState().chosen;
}

function stepCursor(direction: number): void {
  const [clock, step] = [getAxisClock(), snapStep(microsPerPixel())];
  const at = snap(clock, view.pointOfInterest() + direction * step, step);
  view.putCursor(at);
  announce(instantInWords(clock, at, usePreferences.getState()));
}

function nudgeChosen(context: KeyContext, grip: Grip, direction: number): void {
  const target = chosenTarget(context);
  if (!target || target.row.whatIf || !isMovable(pointedOf(target))) return;
  const { item, lines } = nudge(pointedOf(target), grip, direction * snapStep(microsPerPixel()));
  if (!item) return toast(lines.join(' '));
  const row = { ...target.row, block: getModel().blockById.get(target.row.block.id)! };
  const moved = { row, item: spansIn(row, item).find(({ from }) => from === item.from) ?? item };
  choose(context, moved);
  useFocus.setState({ tip: { lines, ...pointOf(context, moved) } });
  announce(lines.join('. '));
}

function removeChosen(): void {
  const { chosen } = useFocus.getState();
  const isInSight = chosen && !chosen.row.whatIf && useView.getState().selection.includes(chosen.row.block.id);
  removePointed(isInSight ? { ...pointedOf(chosen), at: useView.getState().cursor } : undefined);
}

/** In a crew's lane the cursor reaches the free days too. */
function crewTarget({ places }: KeyContext): Target | undefined {
  const row = places[currentIndex(places)]?.row;
  const { cursor, range } = useView.getState();
  if (!row || !isCrew(row) || row.whatIf || cursor === undefined || !holds(range, cursor)) return undefined;
  const { chosen } = useFocus.getState();
  return chosen && sameRow(chosen.row, row) && holds(chosen.item, cursor)
    ? chosen
    : { row, item: crewItemAt(row, cursor) };
}

function showMenu(context: KeyContext): void {
  const chosen = crewTarget(context) ?? chosenTarget(context);
  if (!chosen) return;
  const { x, y, laneHeight } = pointOf(context, chosen);
  const point = { x: x + 0.5, y: y + laneHeight - 8 };
  if (!askForScope(point)) openMenu(chosen, point);
}

function letGo(): void {
  if (useFocus.getState().chosen) useFocus.setState({ chosen: undefined });
  else setCursor(undefined);
}

function actionFor({ key, shiftKey, altKey }: KeyboardEvent, context: KeyContext): (() => void) | undefined {
  const across = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (across && altKey) {
    const grip = shiftKey ? 'end' : 'body';
    return () => nudgeChosen(context, grip, across);
  }
  if (across) return () => (shiftKey ? stepCursor(across) : view.panStep(across));
  const down = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (down && (altKey || shiftKey)) return () => arrange(context, (row) => (altKey ? moveLane : stepHeight)(row, down));
  if (down) return () => stepLane(context, down);
  const actions: Record<string, () => void> = {
    h: () => arrange(context, hideLane),
    c: toggleCompact,
    '/': () => useFocus.setState({ isListOpen: true }),
    '+': () => view.zoomBy(1 / view.ZOOM_STEP),
    '=': () => view.zoomBy(1 / view.ZOOM_STEP),
    '-': () => view.zoomBy(view.ZOOM_STEP),
    '0': () => view.showWhole(getModel().system.span),
    '[': () => view.goToChange(context.clocks, -1),
    ']': () => view.goToChange(context.clocks, 1),
    n: () => stepItem(context, 1),
    p: () => stepItem(context, -1),
    Enter: () => showMenu(context),
    ContextMenu: () => showMenu(context),
    ...(shiftKey && { F10: () => showMenu(context) }),
    Delete: removeChosen,
    Backspace: removeChosen,
    Escape: letGo,
  };
  return actions[key.length === 1 ? key.toLowerCase() : key];
}

export function onTimelineKey(event: KeyboardEvent, context: KeyContext): void {
  // AltGr, which some keyboards need for brackets, comes as Ctrl with Alt.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  const action = isShortcut ? undefined : actionFor({ ...event, key: keyOf(event) }, context);
  if (!action) return;
  event.preventDefault();
  hideTip();
  action();
}
