// The words of typed hours.
import { WEEKDAYS, type PeriodDay } from '../../engine/edit/hours/periods';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { weekdayNamed } from '../../engine/time/dateWords';
import type { ClockSeason, MonthWeekday } from '../../engine/time/season';
import { plainText } from '../../engine/time/writtenDate';
import { matchAt } from '../../engine/time/writtenTime';
import { parseNumber } from '../text/numberText';
import { datesAt, type WrittenDates } from './hoursDates';
import { spanAt, TO, type WrittenSpan } from './hoursTimes';
import type { Place } from './line';

type Meaning =
  | { kind: 'days'; days: readonly PeriodDay[]; nths?: Omit<MonthWeekday, 'month'>[] }
  | { kind: 'dates'; dates: Omit<WrittenDates, 'end'> | ClockSeason }
  /** Without a span, all day. */
  | { kind: 'times'; span?: WrittenSpan }
  | { kind: 'value'; value: number; unit?: string }
  | { kind: 'name'; name: string }
  | { kind: 'off' | 'instead' | 'end' };

export type Token = Meaning & Place & { isAfterComma: boolean };
type Found = Meaning & Pick<Place, 'end'>;

const word = (pattern: string): RegExp => new RegExp(`(?:${pattern})(?![\\p{L}\\d])`, 'iuy');

const WORDS: [RegExp, Meaning][] = [
  [/[;\n]/y, { kind: 'end' }],
  [word('24 ?/ ?7|always|all day|24 ?h(?:ours|rs)?(?! ?-)'), { kind: 'times' }],
  [word('closed|off'), { kind: 'off' }],
  [word('instead'), { kind: 'instead' }],
  [word('daily|every ?day'), { kind: 'days', days: WEEKDAYS }],
  [word('no days'), { kind: 'days', days: [] }],
  [word('weekdays?'), { kind: 'days', days: [1, 2, 3, 4, 5] }],
  [word('weekends?'), { kind: 'days', days: [6, 0] }],
  [word('work(?:ing )?days?'), { kind: 'days', days: ['workday'] }],
  [word('(?:public |bank )?holidays?|ph'), { kind: 'days', days: ['holiday'] }],
  [word('summer ?time'), { kind: 'dates', dates: 'summerTime' }],
  [word('(?:standard|winter) ?time'), { kind: 'dates', dates: 'standardTime' }],
];
/** What OpenStreetMap can say and a design cannot. */
const NOT_HELD: [RegExp, string][] = [
  [/[+-] ?\d+ days?/iy, 'moves a date, which cannot be held. Write the date itself'],
  [/[\d:.]*(?: ?[ap]m)? ?\+/iy, 'has an open end. Write when it closes'],
  [word('sh|school holidays'), 'means school holidays, which a design does not know. Write their dates'],
  [word(`(?:[\\d:]+${TO})?\\(?(?:sunrise|sunset|dawn|dusk)`), 'follows the sun. Use a Daylight block for that'],
  [word('easter'), 'moves with Easter, which cannot be held. Write its date, or add it to the holidays'],
  [word('week ?\\d[\\d/-]*'), 'counts weeks, which cannot be held. Write their dates'],
  [/\|\|/y, 'gives a fallback, which cannot be held'],
  [word('except'), 'cannot be read. Write what is closed on its own, as in 9-17; Aug off'],
];
const JOINING = String.raw`(?:and|from|in|on|open|(?:opening|business) hours|hours(?=:))(?![\p{L}]| *(?:;|$))`;
const FILLER = new RegExp(
  String.raw`(?:[ ,:&]|/(?= ?\p{L})|\.(?= *(?:$|\n))|(?<=\d )open(?!\p{L})|${JOINING})*`,
  'iuy',
);
const DAY_WORD = String.raw`(\p{L}+)\.?`;
const DAYS = new RegExp(DAY_WORD, 'uy');
const UNTIL_DAY = new RegExp(TO + DAY_WORD, 'iuy');
const NTHS = /\[([^\]]*)\]/y;
const FURTHER_DAY = /(?<=(?:,|&|and) ?)(\d\d?)(?:st|nd|rd|th)?(?=$|[ ,;]|:\D)/iy;
const EARLIER_DAY =
  /(\d\d?)(?:st|nd|rd|th|\.)?(?=((?: *(?:,|&|and) *\d\d?(?:st|nd|rd|th|\.)?)*? *(?:,|&|and) *)\d\d?\S* \p{L})/iuy;
const VALUE = /= *([+-]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const NAME = /"((?:[^"]|"")*)"|“([^”]*)”/y;
/** A sign, or a few letters. A longer word, or one before times, is more likely a name or a misspelt day. */
const UNIT = /(?:[^\s;,"“=]*[°%/²³\p{Sc}][^\s;,"“=]*|\p{L}{1,4})(?=$|[\s;,"“])(?! *\d\d?(?:[:.]\d\d)? *- *\d)/uy;

const weekdayIn = (name = ''): number | undefined =>
  weekdayNamed(name) ?? weekdayNamed(name.replace(/(?<=day)s$/i, ''));

/** The numbers of "Sa[1,3]", "Sa[1-2]" or "Sa[-1]". */
function nthsIn(list: string, text: string): number[] {
  return list.split(',').flatMap((part) => {
    const [, first, last = first] = /^ *(-1|[1-4])(?:-([1-4]))? *$/.exec(part) ?? [];
    if (!(Number(first) <= Number(last)) || (first === '-1' && last !== first))
      throw new InputError(`${quote(text)} cannot be held. A weekday of a month is [1] to [4], or [-1] for the last.`);
    return Array.from({ length: Number(last) - Number(first) + 1 }, (_, later) => Number(first) + later);
  });
}

function daysAt(text: string, start: number): Found | undefined {
  const match = matchAt(DAYS, text, start);
  const weekday = weekdayIn(match?.[1]);
  if (weekday === undefined) return undefined;
  const end = start + match![0].length;
  const [list, until] = [matchAt(NTHS, text, end), matchAt(UNTIL_DAY, text, end)];
  if (list) {
    const nths = nthsIn(list[1], match![0] + list[0]).map((nth) => ({ weekday, nth }));
    return { kind: 'days', days: [], nths, end: end + list[0].length };
  }
  const last = weekdayIn(until?.[1]);
  const days = Array.from({ length: (((last ?? weekday) - weekday + 7) % 7) + 1 }, (_, later) => (weekday + later) % 7);
  return { kind: 'days', days, end: last === undefined ? end : end + until![0].length };
}

function tokenAt(line: string, text: string, start: number): Found | undefined {
  for (const [pattern, meaning] of WORDS)
    if (matchAt(pattern, text, start)) return { ...meaning, end: pattern.lastIndex };
  const [value, name] = [matchAt(VALUE, text, start), matchAt(NAME, line, start)];
  if (value)
    return {
      kind: 'value',
      value: parseNumber(value[1], value[1].includes(',') ? undefined : '.'),
      end: VALUE.lastIndex,
    };
  if (name) return { kind: 'name', name: (name[1]?.replaceAll('""', '"') ?? name[2]).trim(), end: NAME.lastIndex };
  const span = spanAt(text, start);
  if (span && !/^\d+\.\d+\.\d/.test(span.from)) return { kind: 'times', span, end: span.end };
  const dates = datesAt(text, start);
  return dates ? { kind: 'dates', dates, end: dates.end } : daysAt(text, start);
}

/** The 24 of "24 and 31 Dec" and the 31 of "Dec 24,31", which share their neighbour's month. */
function bareDayAt(text: string, start: number, previous: Token | undefined): Found | undefined {
  const [earlier, further] = [EARLIER_DAY, FURTHER_DAY].map((pattern) => matchAt(pattern, text, start));
  const next = earlier && datesAt(text, start + earlier[0].length + earlier[2].length)?.from;
  const dates = previous?.kind === 'dates' && typeof previous.dates === 'object' ? previous.dates : undefined;
  const [day, neighbour] = next?.day ? [earlier, next] : [further, dates?.until ?? dates?.from];
  if (!day || !neighbour?.day) return undefined;
  return { kind: 'dates', dates: { from: { ...neighbour, day: Number(day[1]) } }, end: start + day[0].length };
}

function refuseAt(line: string, text: string, start: number, previous: Token | undefined): never {
  const known = NOT_HELD.find(([pattern]) => matchAt(pattern, text, start));
  const from = text[start] === '+' && previous?.kind === 'times' ? previous.start : start;
  if (known) throw new InputError(`${quote(line.slice(from, known[0].lastIndex))} ${known[1]}.`);
  const stray = quote(/^(\d+ (?=\p{L}))?[^\s;,]+/u.exec(line.slice(start))![0]);
  throw new InputError(`${stray} is not a day, a date or a span of time, such as Mon–Fri, 24 Dec or 8-18.`);
}

/** `knownUnit` may follow a value whatever it looks like. */
export function tokensOf(line: string, knownUnit?: string): Token[] {
  const text = line.split('\n').map(plainText).join('\n');
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    const filler = matchAt(FILLER, text, at)![0];
    const [start, isAfterComma, previous] = [at + filler.length, filler.includes(','), tokens.at(-1)];
    if (start >= text.length) return tokens;
    const found = tokenAt(line, text, start) ?? bareDayAt(text, start, previous);
    if (found) {
      tokens.push({ ...found, start, isAfterComma });
      at = found.end;
      continue;
    }
    const isKnown =
      knownUnit && line.startsWith(knownUnit, start) && /^[\s;,"“]?$/.test(line.charAt(start + knownUnit.length));
    const unit = isKnown ? knownUnit : matchAt(UNIT, text, start)?.[0];
    if (!unit || previous?.kind !== 'value' || previous.unit || isAfterComma) refuseAt(line, text, start, previous);
    previous.unit = unit;
    at = previous.end = start + unit.length;
  }
}
