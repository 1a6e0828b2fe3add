// What can be done to the canvas and to its selection, for the toolbars, the context menu and the keys.
import {
  Copy,
  Maximize,
  Network,
  Pencil,
  Power,
  SlidersHorizontal,
  Trash2,
  ZoomIn,
  ZoomOut,
  type LucideIcon,
} from 'lucide-react';
import { useCheckOffers } from '../../blocks';
import { useCanvas } from '../../state/canvas/canvasStore';
import { fitCanvas, focusCanvas, revealCard, tidyCanvas, zoomCanvas } from '../../state/canvas/viewport';
import { useModel } from '../../state/results';
import {
  deleteSelection,
  duplicateSelection,
  showPane,
  SYSTEM_ID,
  toggleSelectionDisabled,
  useView,
} from '../../state/stores';

export interface Action {
  label: string;
  icon: LucideIcon;
  keys?: string;
  /** The toolbar has no room for it. */
  isMenuOnly?: boolean;
  run(): void;
}

export const VIEW_ACTIONS: Action[] = [
  { label: 'Zoom canvas out', icon: ZoomOut, keys: '-', run: () => zoomCanvas('zoomOut') },
  { label: 'Zoom canvas in', icon: ZoomIn, keys: '+', run: () => zoomCanvas('zoomIn') },
  { label: 'Fit all blocks', icon: Maximize, keys: 'F', run: fitCanvas },
  { label: 'Tidy layout', icon: Network, keys: 'T', run: tidyCanvas },
];

export function goToInspector(): void {
  showPane('inspector');
  // On a phone the inspector has yet to be rendered.
  requestAnimationFrame(() => {
    const inspector = document.querySelector('[data-pane="Inspector"]');
    const first = matchMedia('(pointer: coarse)').matches ? 'button' : 'input, select, button';
    inspector?.querySelector<HTMLElement>(first)?.focus();
  });
}

export function startRenaming(id: string): void {
  if (id === SYSTEM_ID) return;
  void revealCard(id);
  useCanvas.setState({ renaming: id });
}

export function selectedBlockIds(): string[] {
  return useView.getState().selection.filter((id) => id !== SYSTEM_ID);
}

/** The focus would be lost with the card or button that has it. */
export function deleteSelectedBlocks(): void {
  if (selectedBlockIds().length === 0) return;
  focusCanvas();
  deleteSelection();
}

export function useSelectionActions(): Action[] {
  const selection = useView((view) => view.selection);
  const ids = selection.filter((id) => id !== SYSTEM_ID);
  const areDisabled = useModel((model) => ids.every((id) => model.blockById.get(id)?.isDisabled));
  const actions: Action[] = useCheckOffers().map((offer) => ({ ...offer, isMenuOnly: offer.rule === 'both' }));
  if (selection.length === 1)
    actions.push({ label: 'Edit', icon: SlidersHorizontal, keys: 'Enter', run: goToInspector });
  if (ids.length === 1) actions.push({ label: 'Rename', icon: Pencil, keys: 'F2', run: () => startRenaming(ids[0]) });
  if (ids.length > 0) {
    actions.push(
      { label: 'Duplicate', icon: Copy, keys: 'Mod+D', run: duplicateSelection },
      { label: areDisabled ? 'Enable' : 'Disable', icon: Power, keys: 'Mod+E', run: toggleSelectionDisabled },
      { label: 'Delete', icon: Trash2, keys: 'Delete', run: deleteSelectedBlocks },
    );
  }
  return actions;
}
