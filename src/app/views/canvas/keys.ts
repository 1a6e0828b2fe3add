import type { KeyboardEvent } from 'react';
import type { Position } from '../../../engine/design/types';
import { GRID } from '../../../engine/layout/geometry';
import { useCanvas } from '../../state/canvas/canvasStore';
import { getCards, moveCards } from '../../state/canvas/cards';
import { focusCard, panCanvas, revealCard } from '../../state/canvas/viewport';
import { select, toggleSelected, useView } from '../../state/stores';
import { keyOf } from '../../ui';
import { deleteSelectedBlocks, goToInspector, startRenaming, VIEW_ACTIONS } from './actions';
import { removeWire } from './wiring';

const ARROWS: Record<string, Position> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_STEP = 64;

/** Moves the selection, or the view if nothing is selected. */
function nudge({ x, y }: Position, isFar: boolean, focused: string | undefined): void {
  if (focused && !useView.getState().selection.includes(focused)) select([focused]);
  const { selection } = useView.getState();
  if (selection.length === 0) return panCanvas({ x: x * PAN_STEP, y: y * PAN_STEP });
  const step = isFar ? 4 * GRID : GRID;
  moveCards(selection, { x: x * step, y: y * step }, `nudge ${selection.join()}`);
  void revealCard(focused ?? selection[0]);
}

/** Reaches the cards that Tab cannot, as a large design renders only those in view. */
function stepToCard(step: number, from: string | undefined): void {
  const ids = [...getCards().keys()];
  const id = ids.at((ids.indexOf(from ?? '') + step) % ids.length)!;
  select([id]);
  focusCard(id);
}

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  const { shiftKey, target } = event;
  const key = keyOf(event);
  const element = target as HTMLElement;
  const focused = element.closest<HTMLElement>('.react-flow__node')?.dataset.id;
  const { selection } = useView.getState();
  const { selectedWire } = useCanvas.getState();
  const current = focused ?? selection.at(-1);
  if (key in ARROWS) return () => nudge(ARROWS[key], shiftKey, focused);
  switch (key) {
    case 'Enter':
    case ' ':
      if (!focused || !element.matches('.react-flow__node')) return undefined;
      if (shiftKey) return () => toggleSelected(focused);
      return key === 'Enter' && selection.join() === focused ? goToInspector : () => select([focused]);
    case 'F2':
      return current === undefined ? undefined : () => startRenaming(current);
    case 'PageDown':
    case 'PageUp':
      return () => stepToCard(key === 'PageDown' ? 1 : -1, current);
    case 'Delete':
    case 'Backspace':
      if (selectedWire) return () => removeWire(selectedWire);
      return () => {
        if (focused && !selection.includes(focused)) select([focused]);
        deleteSelectedBlocks();
      };
    case 'Escape':
      return () => {
        select([]);
        useCanvas.setState({ selectedWire: undefined, wiringFrom: undefined, isPicking: false });
      };
    default:
      return VIEW_ACTIONS.find(({ keys }) => keys === (key === '=' ? '+' : key.toUpperCase()))?.run;
  }
}

export function onCanvasKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  // Events from a portal, such as a badge's popover, bubble here too.
  if (!event.currentTarget.contains(target) || target.matches('input')) return;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}
