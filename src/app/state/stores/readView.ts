import { keysIn } from '../../../engine/edit/stored/keys';
import { PERIOD_NAMES } from '../../../engine/time/periods';
import { clamp } from '../../../engine/time/range';
import { ALL_TIME, type Instant } from '../../../engine/time/units';
import { CALENDAR_PERIODS, PREVIEW_TABS, type LaneLayout, type View, type WhatIf } from './viewStore';

function readInstant(value: unknown): Instant | undefined {
  if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
  return clamp(Math.round(value), ALL_TIME.from, ALL_TIME.to);
}

function readWhatIf(value: unknown): WhatIf | undefined {
  const { timezone, zones, label } = keysIn(value);
  if (typeof timezone !== 'string' || typeof label !== 'string') return undefined;
  // The engine checks the zones when it runs the comparison.
  return { timezone, label, ...(zones !== undefined && { zones: keysIn(zones) as WhatIf['zones'] }) };
}

function readKeys(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.filter((key) => typeof key === 'string') : undefined;
}

function readLanes(value: unknown): LaneLayout | undefined {
  if (value === undefined) return undefined;
  const { compact, search, hidden, order, heights } = keysIn(value);
  const sized = Object.entries(keysIn(heights)).filter((entry): entry is [string, number] => Number.isFinite(entry[1]));
  return {
    compact: compact === true || undefined,
    search: typeof search === 'string' ? search : undefined,
    hidden: readKeys(hidden),
    order: readKeys(order),
    heights: sized.length > 0 ? Object.fromEntries(sized) : undefined,
  };
}

/** A view from a link or from storage. What makes no sense is left out: a bad view never keeps a design from opening. */
export function readView(value: unknown): Partial<View> {
  const { selection, range, cursor, tab, axis, whatIf, totalsBy, calendarBy, lanes } = keysIn(value);
  const [from, to] = [readInstant(keysIn(range).from), readInstant(keysIn(range).to)];
  const { zone } = keysIn(axis);
  return {
    selection: readKeys(selection) ?? [],
    ...(from !== undefined && to !== undefined && from < to && { range: { from, to } }),
    cursor: readInstant(cursor),
    tab: PREVIEW_TABS.find((known) => known === tab) ?? 'timeline',
    axis: typeof zone === 'string' ? { zone } : axis === 'seconds' ? axis : 'system',
    whatIf: readWhatIf(whatIf),
    totalsBy: PERIOD_NAMES.find((known) => known === totalsBy),
    calendarBy: CALENDAR_PERIODS.find((known) => known === calendarBy),
    lanes: readLanes(lanes),
    // Year was once a tab of its own.
    ...(tab === 'year' && { tab: 'calendar', calendarBy: 'year' }),
  };
}
