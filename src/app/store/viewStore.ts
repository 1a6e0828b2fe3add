// What is being looked at. It is kept apart from the design and out of undo.
import { create } from 'zustand';
import type { SystemSettings } from '../../engine/design/types';
import { useDesignStore } from './designStore';
import { idsOf, SYSTEM_ID } from './edits';
import { sameJson } from './sameJson';

/** Microseconds since 1970, as in the engine. */
type Instant = number;

export interface Range {
  from: Instant;
  to: Instant;
}

export const PREVIEW_TABS = ['timeline', 'year', 'changes', 'table', 'findings', 'whatIf'] as const;
export type PreviewTab = (typeof PREVIEW_TABS)[number];
export type Axis = 'system' | 'seconds' | { zone: string };
export type DialogName = 'examples' | 'converter' | 'export' | 'shortcuts';
export type Pane = 'canvas' | 'inspector' | 'preview';

export interface WhatIf {
  timezone: string;
  zones?: SystemSettings['zones'];
  label: string;
}

/** The part of the view that goes with a design: in a link, an example or the browser's storage. */
export interface View {
  /** Block ids, and SYSTEM_ID for the system block. */
  selection: readonly string[];
  range: Range;
  cursor: Instant | undefined;
  tab: PreviewTab;
  axis: Axis;
  whatIf: WhatIf | undefined;
}

interface ViewState extends View {
  dialog: DialogName | undefined;
  /** The one pane that a phone shows. */
  pane: Pane;
  /** Rises whenever another design is opened. */
  openCount: number;
}

const DAY = 86_400e6;

export const DEFAULT_VIEW: View = {
  selection: [],
  range: { from: 0, to: 7 * DAY },
  cursor: undefined,
  tab: 'timeline',
  axis: 'system',
  whatIf: undefined,
};

export const useView = create<ViewState>(() => ({ ...DEFAULT_VIEW, dialog: undefined, pane: 'canvas', openCount: 0 }));

export function select(selection: readonly string[]): void {
  if (!sameJson(selection, useView.getState().selection)) useView.setState({ selection });
}

export function toggleSelected(id: string): void {
  const { selection } = useView.getState();
  select(selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id]);
}

export function setRange(range: Range): void {
  useView.setState({ range });
}

export function setCursor(cursor: Instant | undefined): void {
  useView.setState({ cursor });
}

export function setTab(tab: PreviewTab): void {
  useView.setState({ tab, pane: 'preview' });
}

export function setAxis(axis: Axis): void {
  useView.setState({ axis });
}

export function setWhatIf(whatIf: WhatIf | undefined): void {
  useView.setState({ whatIf });
}

export function showPane(pane: Pane): void {
  useView.setState({ pane });
}

export function openDialog(dialog: DialogName): void {
  useView.setState({ dialog });
}

export function closeDialog(): void {
  useView.setState({ dialog: undefined });
}

/** Switches to the timeline, on this range. */
export function showRange(range: Range): void {
  useView.setState({ range, tab: 'timeline', pane: 'preview' });
}

/** Switches to the timeline, centred on an instant and with the cursor on it. `span` is in microseconds. */
export function showInstant(at: Instant, span = 3 * DAY): void {
  const from = Math.round(at - span / 2);
  showRange({ from, to: from + span });
  setCursor(at);
}

// A block that is deleted, or undone away, leaves the selection.
useDesignStore.subscribe(({ design }, before) => {
  const { selection } = useView.getState();
  if (selection.length === 0 || design.blocks === before.design.blocks) return;
  const ids = idsOf(design);
  select(selection.filter((id) => id === SYSTEM_ID || ids.has(id)));
});
