import type { DateTime } from 'luxon';
import type { System } from '../../../../engine/design/system';
import type { Clock } from '../../../../engine/time/clock';
import { DAY, HOUR, MILLISECOND, MINUTE, mod, SECOND, type Instant, type Micros } from '../../../../engine/time/units';
import { clockTimeInWords, timeInWords, type Wording } from '../../../../engine/words/time';
import { wallDateTime, wallOf } from '../../../../formats/text/wallDateTime';
import type { Scale } from '../plot/scale';
import { firstFitting, textWidth } from '../plot/textWidth';

export interface Tick {
  at: Instant;
  /** Empty where there is no room. */
  label: string;
}

export interface Ticks {
  /** The starts of days, months or years. The first is at the left edge, and names the period that is cut there. */
  periods: Tick[];
  steps: Tick[];
  /** Whether the steps are instants, labelled on their line, or the starts of periods, labelled after it. */
  areInstants: boolean;
}

interface CalendarStep {
  unit: 'day' | 'week' | 'month' | 'year';
  count: number;
  /** Luxon formats, the longest first. */
  formats: string[];
  pixels: number;
}

const LENGTHS = { day: DAY, week: 7 * DAY, month: 30 * DAY, year: 365 * DAY };
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500].map((count) => count * MILLISECOND),
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 3, 6, 12].map((count) => count * HOUR),
];
const CALENDAR_STEPS: CalendarStep[] = [
  { unit: 'day', count: 1, formats: ['ccc d', 'd'], pixels: 24 },
  { unit: 'week', count: 1, formats: ['ccc d', 'd'], pixels: 40 },
  { unit: 'month', count: 1, formats: ['LLL'], pixels: 32 },
  { unit: 'month', count: 3, formats: ['LLL'], pixels: 36 },
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].map((count): CalendarStep => {
    return { unit: 'year', count, formats: ['y'], pixels: 46 };
  }),
];
const DAYS: CalendarStep = { unit: 'day', count: 1, formats: ['ccc d LLL', 'ccc d'], pixels: 0 };
const MONTHS: CalendarStep = { unit: 'month', count: 1, formats: ['LLLL y', 'LLL y', 'LLL'], pixels: 0 };
const YEARS: CalendarStep = { unit: 'year', count: 1, formats: ['y'], pixels: 0 };

/** Between a period's line and its label. */
export const LABEL_INSET = 6;
const LABEL_GAP = 8;
/** A Monday, 28 September. */
const WIDEST_DATE = wallDateTime(270 * DAY);

/** The periods that touch the range, each labelled as fully as its visible part allows. */
function calendarTicks(clock: Clock, scale: Scale, { unit, count, formats }: CalendarStep, withYear = false): Tick[] {
  let start: DateTime = wallDateTime(clock.wallAt(scale.from)).startOf(unit);
  if (count > 1) start = start.minus({ [unit]: unit === 'year' ? start.year % count : (start.month - 1) % count });
  const ticks: Tick[] = [];
  // All labels take the same format, which the widest decides.
  const usual = count * LENGTHS[unit] * scale.zoom - LABEL_INSET - 2;
  const fitting = formats.filter(
    (format, i) => i === formats.length - 1 || textWidth(WIDEST_DATE.toFormat(format)) < usual,
  );
  let needsYear = withYear;
  for (let at = clock.reaches(wallOf(start)); at < scale.to;) {
    const next = start.plus({ [unit]: count });
    const end = clock.reaches(wallOf(next));
    // A day that the clocks skipped has no length. A week or a decade is named by its start, so that must be in view.
    const isNamedByStart = count > 1 || unit === 'week';
    if (end > Math.max(at, scale.from) && (at >= scale.from || !isNamedByStart)) {
      const room = scale.x(Math.min(end, scale.to)) - scale.x(Math.max(at, scale.from)) - LABEL_INSET - 2;
      const texts = (needsYear ? [`${formats[0]} y`, ...fitting] : fitting).map((format) => start.toFormat(format));
      const label = firstFitting(texts, room) ?? '';
      if (label === texts[0]) needsYear = false;
      ticks.push({ at: Math.max(at, scale.from), label });
    }
    needsYear ||= withYear && next.year !== start.year;
    [start, at] = [next, end];
  }
  return ticks;
}

/** Every instant at which the clock shows a multiple of `step`: twice in an overlap, never in a gap. */
function clockInstants(clock: Clock, { from, to }: Scale, step: Micros): Instant[] {
  const instants: Instant[] = [];
  // Offsets are whole seconds, so these need no zone, and a leap second gets its own ticks.
  if (step <= SECOND) {
    for (let at = from + mod(-from, step); at < to; at += step) instants.push(at);
    return instants;
  }
  const edges = [from, ...clock.changes(from, to).map((change) => change.at), to];
  edges.slice(0, -1).forEach((start, index) => {
    const first = clock.scale.toUnix(start);
    for (let unix = first + mod(-clock.wallAt(start), step); ; unix += step) {
      const at = clock.scale.fromUnix(unix);
      if (at >= edges[index + 1]) break;
      if (at >= start) instants.push(at);
    }
  });
  return instants;
}

/** Blanks the centred labels that would be cut by an edge or touch the one before. */
function withoutCollisions(ticks: Tick[], scale: Scale): Tick[] {
  let taken = -LABEL_GAP;
  return ticks.map(({ at, label }) => {
    const [x, half] = [scale.x(at), textWidth(label) / 2];
    if (!label || x - half < taken + LABEL_GAP || x + half > scale.width) return { at, label: '' };
    taken = x + half;
    return { at, label };
  });
}

function clockLabel(clock: Clock, at: Instant, step: Micros, wording: Wording): string {
  const wall = clock.wallAt(at);
  if (clock.resolve(wall).kind === 'overlap') return clockTimeInWords(clock, at, wording);
  // The day's own label says that it is midnight.
  if (step > HOUR && mod(wall, DAY) === 0) return '';
  return timeInWords(wall, wording, clock.scale.isLeapSecond(at));
}

/** Ticks on local hours, midnights and months. */
export function wallClockTicks(clock: Clock, scale: Scale, wording: Wording): Ticks {
  const step = CLOCK_STEPS.find((length) => {
    // Short steps leave room for the abbreviations of a repeated hour, so that panning past one changes nothing.
    const widest = timeInWords(10 * HOUR + (length % HOUR), wording) + (length <= HOUR ? ' ACDT' : '');
    return length * scale.zoom >= textWidth(widest) + LABEL_GAP + 0.5;
  });
  if (step) {
    const steps = clockInstants(clock, scale, step).map((at) => ({ at, label: clockLabel(clock, at, step, wording) }));
    return {
      periods: calendarTicks(clock, scale, DAYS, true),
      steps: withoutCollisions(steps, scale),
      areInstants: true,
    };
  }
  const calendar =
    CALENDAR_STEPS.find(({ unit, count, pixels }) => count * LENGTHS[unit] * scale.zoom >= pixels) ??
    CALENDAR_STEPS.at(-1)!;
  const steps = calendarTicks(clock, scale, calendar);
  const periods =
    calendar.unit === 'year'
      ? [{ at: scale.from, label: `${clock.read(scale.from).year} to ${clock.read(scale.to - SECOND).year}` }]
      : calendarTicks(clock, scale, calendar.unit === 'month' ? YEARS : MONTHS);
  return { periods, steps, areInstants: false };
}

const SECONDS = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6 });

/** Simulation time with every digit: "86,400.25 s". */
export function secondsInWords(system: System, at: Instant): string {
  return `${SECONDS.format(system.toSeconds(at) + 0).replace('-', '−')} s`;
}

/** Round numbers of simulation seconds, under the system's days, months or years. */
export function secondsTicks(system: System, scale: Scale, wording: Wording): Ticks {
  const origin = system.span.from;
  const widest = Math.max(Math.abs(scale.from - origin), Math.abs(scale.to - origin));
  const roomFor = (step: Micros): number =>
    textWidth(secondsInWords(system, origin - Math.ceil(widest / SECOND) * SECOND) + (step < SECOND ? '.000' : ''));
  let step = MILLISECOND;
  for (let i = 0; step * scale.zoom < roomFor(step) + 3 * LABEL_GAP; i++) step *= [2, 2.5, 2][i % 3];
  const steps: Tick[] = [];
  for (let count = Math.ceil((scale.from - origin) / step); origin + count * step < scale.to; count++) {
    steps.push({ at: origin + count * step, label: secondsInWords(system, origin + count * step) });
  }
  const { periods } = wallClockTicks(system.clock, scale, wording);
  return { periods, steps: withoutCollisions(steps, scale), areInstants: true };
}
