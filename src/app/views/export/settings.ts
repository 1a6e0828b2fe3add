import type { System } from '../../../engine/design/system';
import type { Model, ModelBlock } from '../../../engine/model/model';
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
  withoutLibrary: boolean;
  /** The id of the block, for a format that holds one schedule. */
  schedule: string | undefined;
}

export function schedulesOf({ blocks }: Model): ModelBlock[] {
  return blocks.filter(({ schedule }) => schedule);
}

export function firstSettings(model: Model, selection: readonly string[]): Settings {
  const { span, clock } = model.system;
  const ids = schedulesOf(model).map(({ id }) => id);
  return {
    range: span,
    year: toDate(clock.dayAt(span.from)).year,
    steps: { series: DEFAULT_SERIES_STEP / SECOND, energyplus: DEFAULT_ENERGYPLUS_STEP / SECOND },
    headers: 'names',
    withoutLibrary: false,
    schedule: ids.find((id) => selection.includes(id)) ?? ids[0],
  };
}

export function requestFor(name: ChoiceName, settings: Settings, { span, clock }: System): ExportRequest {
  const { range, year, steps, headers, withoutLibrary, schedule } = settings;
  const takes = optionsOf(name) ?? [];
  const [from, to] = [year, year + 1].map((each) => clock.startOfDay(toDay(each, 1, 1)));
  const step = steps[name];
  return {
    range: takes.includes('range') ? range : takes.includes('year') ? { from, to } : span,
    step: step && toMicros(step),
    headers,
    withoutLibrary,
    ...(takes.includes('schedule') && { blocks: schedule ? [schedule] : undefined }),
  };
}
