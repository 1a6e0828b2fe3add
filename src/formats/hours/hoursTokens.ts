// The words of typed weekly hours.
import { WEEKDAYS, type Period, type PeriodDay } from '../../engine/edit/hours/periods';
import { spanTimes } from '../../engine/blocks/wallClock';
import type { Times } from '../../engine/edit/stored/keys';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { DAY, HOUR } from '../../engine/time/units';
import { MONTH_NAMES, WEEKDAY_NAMES, weekdayNamed } from '../../engine/time/dateWords';
import { formatMonthDay, parseMonthDay } from '../../engine/time/season';
import { parseNumber } from '../text/numberText';

export interface Token {
  text: string;
  days?: readonly PeriodDay[];
  times?: Times | 'closed';
  detail?: Partial<Pick<Period, 'value' | 'name' | 'season'>>;
  unit?: string;
  isEnd?: boolean;
  isOneMonth?: boolean;
  isAfterComma?: boolean;
}

/** A pattern for the names and their short forms. */
function anyOf(names: readonly string[], shortest: number): string {
  const forms = names.flatMap((name) => [...name].map((_, cut) => name.slice(0, name.length - cut)));
  return `(?:${forms.filter((form) => form.length >= shortest).join('|')})`;
}

const TO = String.raw`\s*(?:[-–—−]|to\b|until\b|till\b|through\b|thru\b)\s*`;
const WEEKDAY = String.raw`(${anyOf(WEEKDAY_NAMES, 2)})s?(?![a-z])\.?`;
const MONTH = String.raw`${anyOf(MONTH_NAMES, 3)}(?![a-z])\.?`;
const NTH = String.raw`\d\d?(?:st|nd|rd|th)?`;
const TIME = String.raw`(noon|midday|midnight|\d[\d:.h]*(?:\s?(?:[ap]\.?m\b\.?|uhr|h\b))?)`;
const HALF = /[ap]\.?m/i;

const NOON = 12 * HOUR;

/** A leading zero means the morning. */
const mayBeAfternoon = (time: string): boolean => /^(?:[1-9]|1[01])(?!\d)/.test(time) && !HALF.test(time);

function daysBetween(first: string, last = first): number[] {
  const start = weekdayNamed(first)!;
  return Array.from({ length: ((weekdayNamed(last)! - start + 7) % 7) + 1 }, (_, later) => (start + later) % 7);
}

function readTimes(text: string, start: string, end: string): Times {
  const times = spanTimes({ from: start, to: end });
  const startsByNoon = times.from < NOON + HOUR;
  // In "1-5pm" the half of the day goes for both.
  if (HALF.test(end) && mayBeAfternoon(start) && times.from + NOON < times.to && times.to < DAY)
    return { ...times, from: times.from + NOON };
  if (startsByNoon && mayBeAfternoon(end) && times.to > DAY && times.to < DAY + NOON)
    throw new InputError(`${quote(text)} could end in the afternoon or the next morning. Add am or pm to its end.`);
  return times;
}

const season = ([, from, until]: string[]): Omit<Token, 'text'> => ({
  detail: {
    season: {
      from: formatMonthDay(parseMonthDay(from, 'from')),
      until: formatMonthDay(parseMonthDay(until ?? from, 'until')),
    },
  },
});

const RULES: [string, (match: string[]) => Omit<Token, 'text'>][] = [
  [String.raw`[;\n]`, () => ({ isEnd: true })],
  [String.raw`24/7|always\b`, () => ({ days: WEEKDAYS, times: { from: 0, to: DAY } })],
  [String.raw`all day\b|24 ?h(?:ours)?\b`, () => ({ times: { from: 0, to: DAY } })],
  [String.raw`(?:closed|off)\b`, () => ({ times: 'closed' })],
  [String.raw`(?:daily|every ?day)\b`, () => ({ days: WEEKDAYS })],
  [String.raw`no days\b`, () => ({ days: [] })],
  [String.raw`weekdays?\b`, () => ({ days: [1, 2, 3, 4, 5] })],
  [String.raw`weekends?\b`, () => ({ days: [6, 0] })],
  [String.raw`work(?:ing )?days?\b`, () => ({ days: ['workday'] })],
  [String.raw`(?:(?:public |bank )?holidays?|ph)\b`, () => ({ days: ['holiday'] })],
  [`${WEEKDAY}(?:${TO}${WEEKDAY})?`, ([, first, last]) => ({ days: daysBetween(first, last) })],
  [`(${NTH} ?${MONTH})${TO}(${NTH} ?${MONTH})`, season],
  [String.raw`(${MONTH} ?${NTH})${TO}(${MONTH} ?${NTH})\b`, season],
  [`(${MONTH})${TO}(${MONTH})`, season],
  [`(${MONTH})`, (match) => ({ ...season(match), isOneMonth: true })],
  [`${TIME}${TO}${TIME}`, ([text, from, to]) => ({ times: readTimes(text, from, to) })],
  [
    String.raw`=\s*([+-]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?)`,
    ([, value]) => ({ detail: { value: parseNumber(value, value.includes(',') ? undefined : '.') } }),
  ],
  [
    String.raw`"((?:[^"]|"")*)"|“([^”]*)”`,
    ([, plain, curly]) => ({ detail: { name: (plain?.replaceAll('""', '"') ?? curly).trim() || undefined } }),
  ],
];
const PATTERNS = RULES.map(([pattern, read]) => ({ pattern: new RegExp(`^(?:${pattern})`, 'i'), read }));
const FILLER = /^(?:[^\S\n]|[,:&]|(?:and|from|in|on|open)\b)+/i;

/** A sign, or a few letters. A longer word, or one before times, is more likely a name or a misspelt day. */
const UNIT =
  /^(?:[^\s;,"“=]*[°%/²³\p{Sc}][^\s;,"“=]*|\p{L}{1,4})(?=$|[\s;,"“])(?![^\S\n]*\d\d?(?:[:.]\d\d)?\s*[-–]\s*\d)/u;

function unitAt(rest: string, known?: string): string | undefined {
  const isKnown = known && rest.startsWith(known) && /^(?:$|[\s;,"“])/.test(rest.slice(known.length));
  return isKnown ? known : UNIT.exec(rest)?.[0];
}

/** `knownUnit` may follow a value whatever it looks like. */
export function* tokensOf(typed: string, knownUnit?: string): Generator<Token> {
  let [isAfterComma, isAfterValue] = [false, false];
  for (let rest = typed.replace(FILLER, ''); rest !== '';) {
    const rule = PATTERNS.find(({ pattern }) => pattern.test(rest));
    const unit: string | undefined = !rule && isAfterValue && !isAfterComma ? unitAt(rest, knownUnit) : undefined;
    if (!rule && !unit) {
      const word = quote(/^[^\s;,]+/.exec(rest)![0]);
      throw new InputError(`${word} is not a day, a span of time or a season. Write it like Mon–Fri 8-18 = 21 "Name".`);
    }
    const match: string[] = rule ? rule.pattern.exec(rest)! : [unit!];
    const token: Token = { text: match[0], isAfterComma, unit, ...rule?.read(match) };
    yield token;
    isAfterValue = token.detail?.value !== undefined;
    isAfterComma = /^\s*,/.test(rest.slice(match[0].length));
    rest = rest.slice(match[0].length).replace(FILLER, '');
  }
}
