import type { Model } from '../../../../engine/model/model';
import { outputTitle, portLabel } from '../../../../engine/model/outputLabel';
import { shownOutputs } from '../../../../engine/model/shownOutputs';
import { weekdayOf } from '../../../../engine/time/calendar';
import type { Clock } from '../../../../engine/time/clock';
import { lengthOf } from '../../../../engine/time/range';
import { MINUTE, type Day } from '../../../../engine/time/units';
import { makeUpDayInWords } from '../../../../engine/words/makeUpDay';
import { shortZoneName } from '../../../../engine/words/shortZoneName';
import { changeInWords, dayOfChange, durationInWords, type Wording } from '../../../../engine/words/time';
import { useModel } from '../../../state/results';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useEngineForEach } from '../../../state/results/useEngine';
import { useWording } from '../../../state/stores/useWording';
import { colorsOf } from '../shown/colors';
import { pageOf, useOpenDay, type Page } from '../shown/page';
import { useShown, type Shown } from '../shown/useShown';
import { entriesOn, type DayRange, type Entry, type Source } from './entries';

export interface DayNote {
  kind: 'holiday' | 'workday' | 'change';
  text: string;
  detail?: string;
}

export interface CalendarDay extends DayRange {
  entries: Entry[];
  /** How many more there is no room for. */
  more?: number;
  notes: DayNote[];
  shade?: 'holiday' | 'weekend';
}

export interface Days {
  page: Page;
  clock: Clock;
  shown: Shown;
  sources: Source[];
  days: CalendarDay[];
  /** The lanes that a worker has not yet given. */
  awaited: { error: Error | null }[];
}

/** A lane's columns, where it has too many windows to list. Every zone's days are made of whole ones. */
const COLUMN = 15 * MINUTE;
/** Of one output. A week has room for an hourly job, even on a day of 25 hours. */
const MOST_IN_A_DAY = { week: 25, month: 4 };

function sourcesOf(model: Model, { output: chosen, among }: Shown['request']): Source[] {
  const outputs = shownOutputs(model, chosen).filter(
    ({ key, signal }) => key === chosen || (signal.kind !== 'number' && (among?.includes(key) ?? true)),
  );
  const colors = colorsOf(
    model,
    outputs.map(({ key }) => key),
  );
  return outputs.map((output, index) => ({
    output: output.key,
    block: model.blockById.get(output.block)!,
    port: output.port,
    system: model.system,
    name: outputs.length === 1 && output.spans ? '' : (portLabel(model, output) ?? outputTitle(model, output)),
    title: outputTitle(model, output),
    color: colors[index],
  }));
}

/** The changes of the clock that is shown, and those of the blocks' own clocks, which move their windows on it. */
function changesOn({ day, from, to }: DayRange, clock: Clock, sources: Source[], wording: Wording): DayNote[] {
  const clocks = new Map(
    [...sources.map(({ block, system }) => block.clock ?? system.clock), clock].map((each) => [each.zone.name, each]),
  );
  return [...clocks.values()].flatMap((each) =>
    each
      .changes(from, to + COLUMN)
      .filter((change) => (each === clock ? dayOfChange(change) === day : change.at < to))
      .map((change) => ({
        kind: 'change',
        text: `${clocks.size > 1 ? shortZoneName(each) : 'Clocks'} ${change.shift > 0 ? '+' : ''}${durationInWords(change.shift)}`,
        detail: `${shortZoneName(each)}: ${changeInWords(change, wording)}`,
      })),
  );
}

function kindOfDay(
  { system: { holidays, calendar, workdays } }: Model,
  day: Day,
): Pick<CalendarDay, 'notes' | 'shade'> {
  if (holidays.has(day))
    return { shade: 'holiday', notes: [{ kind: 'holiday', text: holidays.nameOf(day) || 'Holiday' }] };
  const makeUp = makeUpDayInWords(calendar, day);
  if (makeUp) return { notes: [{ kind: 'workday', text: makeUp }] };
  return { notes: [], shade: workdays.includes(weekdayOf(day)) ? undefined : 'weekend' };
}

/** What is on each day of the open week or month, by the globe's clock. */
export function useDays(by: Page['by']): Days {
  const [model, clock, wording, shown] = [useModel(), useAxisClock(), useWording(), useShown()];
  const page = pageOf(by, useOpenDay());
  const range = { from: clock.startOfDay(page.first), to: clock.startOfDay(page.end) };
  const sources = sourcesOf(model, shown.request);
  const request = { ...range, ...wording, width: Math.round(lengthOf(range) / COLUMN), withGhosts: true };
  const lanes = useEngineForEach(
    'lane',
    sources.map(({ output }) => ({ ...request, output })),
  );
  const days = Array.from({ length: page.end - page.first }, (_, index): CalendarDay => {
    const day = page.first + index;
    const own = { day, from: clock.startOfDay(day), to: clock.startOfDay(day + 1) };
    const entries = lanes.flatMap(({ data }, place) =>
      data ? entriesOn(sources[place], data, own, MOST_IN_A_DAY[by]) : [],
    );
    const { shade, notes } = kindOfDay(model, day);
    return {
      ...own,
      shade,
      notes: [...notes, ...changesOn(own, clock, sources, wording)],
      entries: entries.sort((a, b) => a.from - b.from),
    };
  });
  return { page, clock, shown, sources, days, awaited: lanes.filter(({ data }) => data === undefined) };
}
