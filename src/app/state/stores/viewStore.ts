// What is being looked at. It is kept apart from the design and out of undo.
import { create } from 'zustand';
import { readSystem } from '../../../engine/design/system';
import type { Design } from '../../../engine/design/types';
import { blocksOf, idsOf, SYSTEM_ID } from '../../../engine/edit/edits';
import type { WhatIf } from '../../../engine/edit/whatIf';
import type { PeriodName } from '../../../engine/time/periods';
import { sameJson } from '../../../engine/support/sameJson';
import { DAY, WEEK, type Instant, type Range } from '../../../engine/time/units';
import { getDesign, useDesignStore } from './designStore';

export type { Range, WhatIf };

export const PREVIEW_TABS = ['timeline', 'calendar', 'changes', 'table', 'totals', 'findings', 'whatIf'] as const;
export type PreviewTab = (typeof PREVIEW_TABS)[number];
export const CALENDAR_PERIODS = ['week', 'month', 'year'] as const;
export type CalendarPeriod = (typeof CALENDAR_PERIODS)[number];
export type Axis = 'system' | 'seconds' | { zone: string };
export type DialogName =
  | 'examples'
  | 'converter'
  | 'export'
  | 'designs'
  | 'share'
  | 'shortcuts'
  | 'opening'
  | 'jobFile'
  | 'holidayRegion'
  | 'holidayCalendar'
  | 'holidayImport';
export type Pane = 'canvas' | 'inspector' | 'preview';

/** How the timeline's lanes are arranged. A lane goes by its output's key. */
export interface LaneLayout {
  compact?: boolean;
  search?: string;
  hidden?: readonly string[];
  order?: readonly string[];
  /** Of number lanes, in pixels. */
  heights?: Readonly<Record<string, number>>;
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
  /** The period of the totals, once one is chosen. */
  totalsBy?: PeriodName;
  /** The period of the calendar, once one is chosen. */
  calendarBy?: CalendarPeriod;
  lanes?: LaneLayout;
}

/** A design to compare the edited one with. */
export interface Baseline {
  design: Design;
  /** Of a file: its name, and what was assumed or left out in reading it. */
  file?: { name: string; notes: readonly string[] };
}

export type BaselineKind = 'opened' | 'pinned' | 'file';

interface ViewState extends View {
  /** They last until another design is opened. */
  baselines: Partial<Record<BaselineKind, Baseline>>;
  /** The one that Compare uses while there is no what-if. */
  baseline: BaselineKind;
  dialog: DialogName | undefined;
  /** The one pane that a phone shows. */
  pane: Pane;
  /** The pane that fills a larger window, if one does. */
  filling?: Pane;
  /** Rises whenever another design is opened. */
  openCount: number;
}

const DEFAULT_VIEW: View = {
  selection: [],
  range: { from: 0, to: WEEK },
  cursor: undefined,
  tab: 'timeline',
  axis: 'system',
  whatIf: undefined,
  totalsBy: undefined,
  calendarBy: undefined,
  lanes: undefined,
};

export const useView = create<ViewState>(() => ({
  ...DEFAULT_VIEW,
  baselines: {},
  baseline: 'opened',
  dialog: undefined,
  pane: 'canvas',
  openCount: 0,
}));

export function currentView(): View {
  const { selection, range, cursor, tab, axis, whatIf, totalsBy, calendarBy, lanes } = useView.getState();
  return { selection, range, cursor, tab, axis, whatIf, totalsBy, calendarBy, lanes };
}

/** The whole span if it is short, else its first week. */
function openingRange(design: Design): Range {
  const { span } = readSystem(design.system);
  return span.to - span.from <= 2 * WEEK ? span : { from: span.from, to: span.from + WEEK };
}

/** Starts afresh on a design that was just opened. */
export function resetView(view: Partial<View>): void {
  useView.setState(({ openCount }) => ({
    ...DEFAULT_VIEW,
    ...view,
    range: view.range ?? openingRange(getDesign()),
    selection: stillThere(view.selection ?? []),
    baselines: { opened: { design: getDesign() } },
    baseline: 'opened',
    dialog: undefined,
    // An empty design has nothing to preview yet.
    pane: blocksOf(getDesign()).length > 0 ? 'preview' : 'canvas',
    filling: undefined,
    openCount: openCount + 1,
  }));
}

function stillThere(selection: readonly string[]): string[] {
  const ids = idsOf(getDesign());
  return selection.filter((id) => id === SYSTEM_ID || ids.has(id));
}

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

/** A pane that is asked for must not stay behind one that fills the window. */
function showing(pane: Pane): Pick<ViewState, 'pane' | 'filling'> {
  return { pane, filling: useView.getState().filling === pane ? pane : undefined };
}

export function setTab(tab: PreviewTab): void {
  useView.setState({ tab, ...showing('preview') });
}

export function setAxis(axis: Axis): void {
  useView.setState({ axis });
}

export function setWhatIf(whatIf: WhatIf | undefined): void {
  useView.setState({ whatIf });
}

/** The design that the lanes are compared with: only in Compare, and while no what-if takes its place. */
export function baselineIn({ tab, whatIf, baselines, baseline }: ViewState): Design | undefined {
  return tab === 'whatIf' && !whatIf ? baselines[baseline]?.design : undefined;
}

export function compareWith(baseline: BaselineKind, fresh?: Baseline): void {
  useView.setState(({ baselines }) => ({
    baseline,
    baselines: fresh ? { ...baselines, [baseline]: fresh } : baselines,
    whatIf: undefined,
  }));
}

export function setTotalsBy(totalsBy: PeriodName): void {
  useView.setState({ totalsBy });
}

export function setCalendarBy(calendarBy: CalendarPeriod): void {
  useView.setState({ calendarBy });
}

export function showPane(pane: Pane): void {
  useView.setState(showing(pane));
}

/** Lets a pane fill the window, or brings all panes back. */
export function toggleFilling(pane: Pane): void {
  useView.setState(({ filling }) => ({ filling: filling ? undefined : pane }));
}

export function openDialog(dialog: DialogName): void {
  useView.setState({ dialog });
}

export function closeDialog(): void {
  useView.setState({ dialog: undefined });
}

/** Switches to the timeline, on this range. */
export function showRange(range: Range): void {
  useView.setState({ range, tab: 'timeline', ...showing('preview') });
}

/** Switches to the timeline, centred on an instant and with the cursor on it. `span` is in microseconds. */
export function showInstant(at: Instant, span = 3 * DAY): void {
  const from = Math.round(at - span / 2);
  showRange({ from, to: from + span });
  setCursor(at);
}

// A block that goes leaves the selection, and one that undo or redo brings back is selected.
useDesignStore.subscribe(({ design }, before) => {
  const [blocks, earlier] = [blocksOf(design), blocksOf(before.design)];
  if (blocks.length === earlier.length && blocks.every(({ id }, index) => id === earlier[index].id)) return;
  const isFromHistory = design === before.past.at(-1) || design === before.future.at(-1);
  const earlierIds = isFromHistory ? idsOf(before.design) : undefined;
  const returned = earlierIds ? [...idsOf(design)].filter((id) => !earlierIds.has(id)) : [];
  select(returned.length > 0 ? returned : stillThere(useView.getState().selection));
});
