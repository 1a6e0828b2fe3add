import { PERIOD_NAMES } from '../../../engine/queries/totals/periods';
import { clamp } from '../../../engine/time/range';
import { ALL_TIME, type Instant } from '../../../engine/time/units';
import { PREVIEW_TABS, type View, type WhatIf } from './viewStore';

function fields(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function readInstant(value: unknown): Instant | undefined {
  if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
  return clamp(Math.round(value), ALL_TIME.from, ALL_TIME.to);
}

function readWhatIf(value: unknown): WhatIf | undefined {
  const { timezone, zones, label } = fields(value);
  if (typeof timezone !== 'string' || typeof label !== 'string') return undefined;
  // The engine checks the zones when it runs the comparison.
  return { timezone, label, ...(zones !== undefined && { zones: fields(zones) as WhatIf['zones'] }) };
}

/** A view from a link or from storage. What makes no sense is left out: a bad view never keeps a design from opening. */
export function readView(value: unknown): Partial<View> {
  const { selection, range, cursor, tab, axis, whatIf, totalsBy } = fields(value);
  const [from, to] = [readInstant(fields(range).from), readInstant(fields(range).to)];
  const { zone } = fields(axis);
  return {
    selection: Array.isArray(selection) ? selection.filter((id) => typeof id === 'string') : [],
    ...(from !== undefined && to !== undefined && from < to && { range: { from, to } }),
    cursor: readInstant(cursor),
    tab: PREVIEW_TABS.find((known) => known === tab) ?? 'timeline',
    axis: typeof zone === 'string' ? { zone } : axis === 'seconds' ? axis : 'system',
    whatIf: readWhatIf(whatIf),
    totalsBy: PERIOD_NAMES.find((known) => known === totalsBy),
  };
}
