import { InputError } from '../../support/errors';
import { sortedSet } from '../../support/sorted';
import { listWords, nearest, quote } from '../../support/text';
import type { Wall } from '../../time/units';
import { refuseOtherLines } from './otherLines';
import { readUntil } from './until';

export const FREQUENCIES = ['SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
export const WEEKDAY_CODES = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export interface RuleWeekday {
  /** 0 is Sunday. */
  weekday: number;
  /** 2 for the second, -1 for the last, 0 for each. */
  nth: number;
}

/** A recurrence rule of RFC 5545. Lists are sorted, and undefined where the part is absent. */
export interface RRule {
  frequency: Frequency;
  interval: number;
  weekStart: number;
  count?: number;
  /** Inclusive. With `isUtc` the wall time is on the UTC clock, so it names an instant. */
  until?: { wall: Wall; isUtc: boolean };
  weekdays?: RuleWeekday[];
  seconds?: number[];
  minutes?: number[];
  hours?: number[];
  monthDays?: number[];
  yearDays?: number[];
  weeks?: number[];
  months?: number[];
  positions?: number[];
}

/** Each list's field and bounds. A list that counts from the end has no 0. */
const LISTS = {
  BYSECOND: ['seconds', 0, 60],
  BYMINUTE: ['minutes', 0, 59],
  BYHOUR: ['hours', 0, 23],
  BYMONTHDAY: ['monthDays', -31, 31],
  BYYEARDAY: ['yearDays', -366, 366],
  BYWEEKNO: ['weeks', -53, 53],
  BYMONTH: ['months', 1, 12],
  BYSETPOS: ['positions', -366, 366],
} as const;

const PARTS = ['FREQ', 'INTERVAL', 'COUNT', 'UNTIL', 'WKST', 'BYDAY', ...Object.keys(LISTS)];
const LARGEST_NUMBER = 2 ** 31 - 1;

function fail(message: string): never {
  throw new InputError(message);
}

function readNumber(part: string, text: string, low: number, high: number): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= low && value <= high && (low >= 0 || value !== 0)) return value;
  const bounds = low < 0 ? `1 to ${high}, or -1 to ${low} to count from the end` : `${low} to ${high}`;
  return fail(`${part} takes whole numbers from ${bounds}, not ${quote(text)}.`);
}

function readWeekday(part: string, code: string): number {
  const weekday = WEEKDAY_CODES.findIndex((known) => known === code);
  return weekday >= 0 ? weekday : fail(`${part} takes ${listWords(WEEKDAY_CODES, 'or')}, not ${quote(code)}.`);
}

function readRuleWeekday(text: string): RuleWeekday {
  const [nth] = /^[+-]?\d*/.exec(text)!;
  return { weekday: readWeekday('BYDAY', text.slice(nth.length)), nth: nth ? readNumber('BYDAY', nth, -53, 53) : 0 };
}

function splitParts(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  for (const part of text
    .replace(/\s+/g, '')
    .toUpperCase()
    .replace(/^RRULE:/, '')
    .split(';')) {
    if (part === '') continue;
    const equals = part.indexOf('=');
    const name = equals < 0 ? part : part.slice(0, equals);
    if (name === 'RSCALE' || name === 'SKIP')
      fail(`${name} belongs to RFC 7529 (other calendars), which is not supported.`);
    if (!PARTS.includes(name)) fail(`${quote(name)} is not a part of a rule. Did you mean ${nearest(name, PARTS)}?`);
    if (equals < 0 || equals === part.length - 1) fail(`${name} needs a value after "=".`);
    if (parts.has(name)) fail(`${name} is given twice.`);
    parts.set(name, part.slice(equals + 1));
  }
  return parts;
}

function checkCombinations(rule: RRule, parts: Map<string, string>): void {
  const { frequency } = rule;
  const notWith = (part: string): never => fail(`${part} cannot be used with FREQ=${frequency}.`);
  if (parts.has('COUNT') && parts.has('UNTIL')) fail('A rule takes COUNT or UNTIL, not both.');
  if (rule.weeks && frequency !== 'YEARLY') notWith('BYWEEKNO');
  if (rule.monthDays && frequency === 'WEEKLY') notWith('BYMONTHDAY');
  if (rule.yearDays && ['DAILY', 'WEEKLY', 'MONTHLY'].includes(frequency)) notWith('BYYEARDAY');
  if (rule.weekdays?.some(({ nth }) => nth !== 0)) {
    if (frequency !== 'MONTHLY' && frequency !== 'YEARLY') notWith('A numbered BYDAY, such as 1MO,');
    if (rule.weeks) fail('A numbered BYDAY, such as 1MO, cannot be used with BYWEEKNO.');
  }
}

export function parseRRule(text: string): RRule {
  refuseOtherLines(text);
  const parts = splitParts(text);
  const written = parts.get('FREQ') ?? fail('A rule needs FREQ, as in FREQ=WEEKLY;BYDAY=MO.');
  const frequency =
    FREQUENCIES.find((known) => known === written) ??
    fail(`${quote(written)} is not a FREQ. Did you mean ${nearest(written, FREQUENCIES)}?`);
  const rule: RRule = { frequency, interval: 1, weekStart: 1 };
  for (const [name, value] of parts) {
    if (name === 'INTERVAL') rule.interval = readNumber(name, value, 1, LARGEST_NUMBER);
    else if (name === 'COUNT') rule.count = readNumber(name, value, 1, LARGEST_NUMBER);
    else if (name === 'UNTIL') rule.until = readUntil(value);
    else if (name === 'WKST') rule.weekStart = readWeekday(name, value);
    else if (name === 'BYDAY') rule.weekdays = [...new Set(value.split(','))].map(readRuleWeekday);
    else if (name !== 'FREQ') {
      const [field, low, high] = LISTS[name as keyof typeof LISTS];
      rule[field] = sortedSet(value.split(',').map((item) => readNumber(name, item, low, high)));
    }
  }
  checkCombinations(rule, parts);
  return rule;
}
