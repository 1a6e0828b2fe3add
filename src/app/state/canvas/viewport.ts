// The canvas's pan and zoom, for code outside its React tree too.
import type { ReactFlowInstance, Viewport } from '@xyflow/react';
import type { Position } from '../../../engine/design/types';
import { boundsOf, contains, COLUMN_GAP, type Rect, type Size } from '../../../engine/layout/geometry';
import { getModel } from '../results';
import { useView } from '../stores';
import { getCards, tidyCards } from './cards';

export const MIN_ZOOM = 0.02;
export const MAX_ZOOM = 2;
/** Below this the cards' text is too small to read, so they show a name alone. */
export const DETAIL_ZOOM = 0.45;
const READING_ZOOM = 0.75;
/** Adding a block zooms out no further than this. */
const WIRING_ZOOM = 0.6;
const OVERVIEW_ZOOM = 0.22;
const MOST_CARDS_FROM_AFAR = 300;
/** In pixels. The controls lie along the bottom. */
export const MARGIN = { side: 24, top: 24, bottom: 52 };
const SCREEN_EDGE = 16;
/** In pixels a frame. */
const FASTEST_PAN = 15;
/** The panes take their shares of a new size first, and then the palette gets its width back. */
const FRAMES_TO_SETTLE = 3;

type Flow = Pick<ReactFlowInstance, 'getViewport' | 'setViewport' | 'screenToFlowPosition' | 'zoomIn' | 'zoomOut'>;

let canvas: { flow: Flow; element: HTMLElement } | undefined;

export function attachCanvas(flow: Flow, element: HTMLElement): () => void {
  canvas = { flow, element };
  return () => (canvas = undefined);
}

function innerSize(element: HTMLElement): Size {
  return {
    width: Math.max(1, element.clientWidth - 2 * MARGIN.side),
    height: Math.max(1, element.clientHeight - MARGIN.top - MARGIN.bottom),
  };
}

function glide(): { duration: number; interpolate: 'linear' } {
  return { duration: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 180, interpolate: 'linear' };
}

/** What is in view and clear of the edges, in canvas coordinates. */
export function visibleArea(): Rect | undefined {
  if (!canvas) return undefined;
  const { x, y, zoom } = canvas.flow.getViewport();
  const { width, height } = innerSize(canvas.element);
  return { x: (MARGIN.side - x) / zoom, y: (MARGIN.top - y) / zoom, width: width / zoom, height: height / zoom };
}

/** Where a point of the screen is on the canvas, if it is on it. */
export function canvasPointAt(point: Position): Position | undefined {
  if (!canvas?.element.contains(document.elementFromPoint(point.x, point.y))) return undefined;
  return canvas.flow.screenToFlowPosition(point, { snapToGrid: false });
}

export function currentZoom(): number {
  return canvas?.flow.getViewport().zoom ?? 1;
}

/** Whether so many cards would be in view that a map stands in for them. */
export function isOverview(zoom = currentZoom()): boolean {
  return zoom < OVERVIEW_ZOOM && getCards().size > MOST_CARDS_FROM_AFAR;
}

/** Near enough to read the cards. */
function centredOn({ x, y, width = 0, height = 0 }: Position & Partial<Size>, element: HTMLElement): Viewport {
  const room = innerSize(element);
  const corner = { x: x + (width - room.width / READING_ZOOM) / 2, y: y + (height - room.height / READING_ZOOM) / 2 };
  return fromCorner(corner, READING_ZOOM);
}

/** Centres on a point or a card. */
export async function zoomInOn(place: Position): Promise<void> {
  await canvas?.flow.setViewport(centredOn(place, canvas.element));
}

export function zoomCanvas(direction: 'zoomIn' | 'zoomOut'): void {
  void canvas?.flow[direction]();
}

function fittingZoom(element: HTMLElement, bounds: Rect): number {
  const { width, height } = innerSize(element);
  return Math.max(MIN_ZOOM, Math.min(1, width / bounds.width, height / bounds.height));
}

function fromCorner({ x, y }: Position, zoom: number): Viewport {
  return { x: Math.round(MARGIN.side - x * zoom), y: Math.round(MARGIN.top - y * zoom), zoom };
}

/** All of the design if it can then be read, and else its start or, if that is elsewhere, the selected card. */
export function openingViewport(element: HTMLElement): Viewport {
  const cards = [...getCards().values()];
  const bounds = boundsOf(cards);
  const zoom = fittingZoom(element, bounds);
  if (zoom >= DETAIL_ZOOM) return fromCorner(bounds, zoom);
  const { x, y } = cards.reduce((first, card) => (card.x + card.y < first.x + first.y ? card : first));
  const { width, height } = innerSize(element);
  const start = { x, y, width: width / READING_ZOOM, height: height / READING_ZOOM };
  const selected = getCards().get(useView.getState().selection[0]);
  return selected && !contains(start, selected) ? centredOn(selected, element) : fromCorner(start, READING_ZOOM);
}

/** A wire that runs backwards may pass outside the outermost cards. */
function boundsWithWires(): Rect {
  const cards = getCards();
  const bounds = boundsOf(cards.values());
  const runsBack = getModel().wires.some(({ from, to }) => cards.get(to.block)!.x <= cards.get(from.block)!.x);
  return runsBack ? { ...bounds, x: bounds.x - COLUMN_GAP / 2, width: bounds.width + COLUMN_GAP } : bounds;
}

export function fitCanvas(): void {
  if (!canvas) return;
  const bounds = boundsWithWires();
  const zoom = fittingZoom(canvas.element, bounds);
  // On the way out to the map, a glide would render hundreds of cards for one frame each.
  void canvas.flow.setViewport(fromCorner(bounds, zoom), isOverview(zoom) ? undefined : glide());
}

async function panesSettled(): Promise<void> {
  for (let frame = 0; frame < FRAMES_TO_SETTLE; frame++) await new Promise(requestAnimationFrame);
}

/** For when a new card makes the canvas taller: takes back the pan that showed the card in the lower one. */
export async function followGrowth(): Promise<void> {
  await panesSettled();
  const [area, { y }] = [visibleArea(), boundsOf(getCards().values())];
  if (!canvas || !area || area.y <= y) return;
  await canvas.flow.setViewport(fromCorner({ x: area.x, y }, currentZoom()));
  await revealCard(useView.getState().selection[0]);
}

/** When the canvas fills the window or goes back, all stays in view if it was, and else the selected card does. */
export function followFilling(): () => void {
  return useView.subscribe(async ({ filling, selection }, before) => {
    if (!canvas || (filling === 'canvas') === (before.filling === 'canvas')) return;
    // The page has yet to be laid out anew.
    const { x, y, zoom } = canvas.flow.getViewport();
    const { clientWidth, clientHeight } = canvas.element;
    const shown = { x: -x / zoom, y: -y / zoom, width: clientWidth / zoom, height: clientHeight / zoom };
    const showsAll = contains(shown, boundsOf(getCards().values()));
    await panesSettled();
    if (showsAll) fitCanvas();
    else await revealCard(selection[0]);
  });
}

export function tidyCanvas(): void {
  if (!canvas) return;
  tidyCards(innerSize(canvas.element));
  fitCanvas();
}

/** Pans no further than it takes to show a card. */
export async function revealCard(id: string): Promise<void> {
  const [card, area] = [getCards().get(id), visibleArea()];
  if (!canvas || !card || !area) return;
  if (isOverview()) return zoomInOn(card);
  const x = Math.min(card.x, Math.max(area.x, card.x + card.width - area.width));
  const y = Math.min(card.y, Math.max(area.y, card.y + card.height - area.height));
  if (Math.hypot(x - area.x, y - area.y) < 1) return;
  await canvas.flow.setViewport(fromCorner({ x, y }, currentZoom()), glide());
}

/** Shows a card together with those that it is to be wired from, if zooming out a little is enough for that. */
export function revealWith(id: string, sources: readonly string[]): void {
  const [cards, area] = [getCards(), visibleArea()];
  if (!canvas || !area || sources.length === 0 || isOverview()) return;
  const bounds = boundsOf([id, ...sources].map((one) => cards.get(one)!));
  const { width, height } = innerSize(canvas.element);
  const zoom = Math.min(currentZoom(), width / bounds.width, height / bounds.height);
  if (contains(area, bounds) || zoom < Math.min(WIRING_ZOOM, currentZoom())) return;
  const x = Math.min(bounds.x, Math.max(area.x, bounds.x + bounds.width - width / zoom));
  const y = Math.min(bounds.y, Math.max(area.y, bounds.y + bounds.height - height / zoom));
  void canvas.flow.setViewport(fromCorner({ x, y }, zoom), glide());
}

/** A card far out of view is not rendered until it has been revealed. */
export function focusCard(id: string): void {
  const focus = (): boolean => {
    const card = canvas?.element.querySelector<HTMLElement>(`.react-flow__node[data-id="${CSS.escape(id)}"]`);
    card?.focus({ preventScroll: true });
    return Boolean(card);
  };
  if (focus()) return void revealCard(id);
  focusCanvas();
  void revealCard(id).then(() => requestAnimationFrame(focus));
}

export function focusCanvas(): void {
  canvas?.element.focus({ preventScroll: true });
}

/** Pans for as long as the pointer is held beyond an edge and `goesOn`. Within the canvas, nothing moves. */
export function panBeyondEdges(goesOn: () => boolean): void {
  let pointer: Position | undefined;
  const follow = ({ clientX: x, clientY: y }: PointerEvent): void => void (pointer = { x, y });
  const speed = (at: number, low: number, high: number): number =>
    Math.max(-FASTEST_PAN, Math.min(FASTEST_PAN, (at - Math.max(low, Math.min(high, at))) / 2));
  function step(): void {
    if (!canvas || !goesOn()) return removeEventListener('pointermove', follow, true);
    const { left, right, top, bottom } = canvas.element.getBoundingClientRect();
    // On a phone the canvas reaches the screen's edges, which no finger can pass.
    const [from, to] = [Math.max(left, SCREEN_EDGE), Math.min(right, innerWidth - SCREEN_EDGE)];
    const by = pointer && { x: speed(pointer.x, from, to), y: speed(pointer.y, top, bottom) };
    if (by && (by.x !== 0 || by.y !== 0)) panCanvas(by);
    requestAnimationFrame(step);
  }
  addEventListener('pointermove', follow, true);
  requestAnimationFrame(step);
}

/** In pixels. */
export function panCanvas(by: Position): void {
  if (!canvas) return;
  const { x, y, zoom } = canvas.flow.getViewport();
  void canvas.flow.setViewport({ x: x - by.x, y: y - by.y, zoom });
}
