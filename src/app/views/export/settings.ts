import type { System } from '../../../engine/design/system';
import { toDate, toDay } from '../../../engine/time/calendar';
import { SECOND, toMicros, type Range } from '../../../engine/time/units';
import {
  DEFAULT_ENERGYPLUS_STEP,
  DEFAULT_SERIES_STEP,
  type ExportRequest,
} from '../../../formats/export/exportFormats';
import { optionsOf, type ChoiceName } from './choices';

/** What the dialog's fields hold. */
export interface Settings {
  range: Range;
  year: number;
  /** In seconds. Each format has its own. */
  steps: Partial<Record<ChoiceName, number>>;
  headers: 'names' | 'ids';
}

export function firstSettings({ span, clock }: System): Settings {
  return {
    range: span,
    year: toDate(clock.dayAt(span.from)).year,
    steps: { series: DEFAULT_SERIES_STEP / SECOND, energyplus: DEFAULT_ENERGYPLUS_STEP / SECOND },
    headers: 'names',
  };
}

export function requestFor(name: ChoiceName, settings: Settings, { span, clock }: System): ExportRequest {
  const { range, year, steps, headers } = settings;
  const takes = optionsOf(name) ?? [];
  const [from, to] = [year, year + 1].map((each) => clock.startOfDay(toDay(each, 1, 1)));
  const step = steps[name];
  return {
    range: takes.includes('range') ? range : takes.includes('year') ? { from, to } : span,
    step: step && toMicros(step),
    headers,
  };
}
