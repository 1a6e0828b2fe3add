// Finds the columns of a table that stand for the intervals of a day: "00:15", "00:00 - 06:00", "kWh_1".
import { DAY, SECOND, type Micros } from '../../../../engine/time/units';
import { overMidnight } from './timeline';
import { writtenTime } from './writtenTimes';

export interface Intervals {
  title: string;
  /** In order of time. */
  columns: number[];
  /** Those that only a day with a repeated hour fills, and how many of the others come before them. */
  spare: { columns: number[]; after: number };
  /** Of the first, since midnight. */
  start: Micros;
  step: Micros;
}

interface Label {
  column: number;
  before: string;
  after: string;
  /** A time of day, or else a count. */
  value: number;
  isTime: boolean;
}

const TIMED = /^(.*?)(\d\d?[:.h]\d\d(?::\d\d)?(?: ?[ap]m)?|\d\d? ?[ap]m|\d{4})(?!\d)(.*)$/i;
const NUMBERED = /^(\D*)(\d+)(.*)$/;
/** The repeated hour has no more columns than this. Their titles are marked in many ways: "2B", "02:00 (DST)". */
const MOST_SPARE = 12;

/** The intervals of an ordinary day, if `count` is that or an hour's more or less. */
export function usualCount(count: number): number | undefined {
  return [24, 48, 96, 144, 288].find((usual) => Math.abs(count - usual) <= usual / 24);
}

function labelOf(title: string, column: number): Label[] {
  const timed = TIMED.exec(title);
  const [, before, written, after] = timed ?? NUMBERED.exec(title) ?? [];
  const time = timed && writtenTime(written.replace(/^(\d\d?)[.h]?(?=\d\d$)/, '$1:'));
  const value = !timed ? Number(written) : time && 'seconds' in time ? time.seconds * SECOND : NaN;
  if (Number.isNaN(value)) return [];
  return [{ column, before, after: after.replace(/[\d:\s]|[ap]m/gi, ''), value, isTime: Boolean(timed) }];
}

function intervalsOf(labels: readonly Label[], titles: readonly string[]): Intervals[] {
  const own = labels.filter(({ value }, index) => labels.findIndex((other) => other.value === value) === index);
  const repeats = labels.filter((label) => !own.includes(label));
  const { isTime } = own[0];
  const values = isTime
    ? overMidnight(
        own.map(({ value }) => value),
        DAY,
      )
    : own.map(({ value }) => value);
  const gap = values[1] - values[0];
  const isHours = gap > 1 && gap * own.length === 24;
  const perDay = isTime ? DAY / gap : isHours ? own.length : gap === 1 && values[0] <= 1 && usualCount(own.length);
  // The last may be 23:59.
  const isEven = values.every((value, index) => Math.abs(value - values[0] - index * gap) < gap / 4);
  if (!perDay || !Number.isInteger(perDay) || !isEven || own.length < (isTime ? 3 : perDay)) return [];
  // Part of a day, beside titles that were not understood, may well be the rest of it.
  const beside = [titles[own[0].column - 1], titles[own.at(-1)!.column + 1]].join('');
  if (own.length < perDay && /\d/.test(beside)) return [];
  const [regular, later] = [own.slice(0, perDay), own.slice(perDay)];
  const lastRepeated = regular.findLastIndex(({ value }) => repeats.some((other) => other.value === value));
  const isNamedByEnd = values[0] === gap && regular.length === perDay;
  return [
    {
      title: `${titles[own[0].column]} … ${titles[regular.at(-1)!.column]}`,
      columns: regular.map(({ column }) => column),
      spare: { columns: [...repeats, ...later].map(({ column }) => column), after: lastRepeated + 1 || regular.length },
      start: isTime && !isNamedByEnd ? values[0] : 0,
      step: DAY / perDay,
    },
  ];
}

/** One for each quantity that the titles have, such as kWh and kVArh. */
export function intervalsIn(titles: readonly string[]): Intervals[] {
  // Beside 2300, the title 30 is half past midnight.
  const labels = titles
    .map((title) => (titles.includes('2300') ? title.replace(/^\d+$/, (digits) => digits.padStart(4, '0')) : title))
    .flatMap(labelOf);
  const isCommon = ({ before, after }: Label): boolean =>
    labels.filter((other) => other.before === before && other.after === after).length > MOST_SPARE;
  const common = labels.filter(isCommon);
  const groups = new Map<string, Label[]>();
  for (const label of labels) {
    const like = common.includes(label) ? label : common.find(({ before }) => before === label.before);
    const key = [label.isTime, label.before, like?.after].join();
    groups.set(key, [...(groups.get(key) ?? []), label]);
  }
  return [...groups.values()].flatMap((group) => intervalsOf(group, titles));
}
