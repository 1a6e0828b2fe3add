// Text that stands for a repetition, beside its names and numbers of seconds.
import { ELAPSED_UNITS, type Repetition, type Unit } from '../repeat/repetition';
import { SECOND } from '../time/units';

type Amounts = [count: number, unit: Unit][];

const NAMES = new Map<string, Repetition>([
  ['weekdays', { rrule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR' }],
  ['quarterly', { every: [{ unit: 'month', count: 3 }] }],
]);
const RULE = /FREQ\s*=|^(RRULE|DTSTART|EXDATE|RDATE)\b/i;
const AMOUNT = /(\d+(?:\.\d+)?) ?([a-z]+) ?/gy;
const ISO_DURATION = /^p(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?(?:t(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/;
/** In the order of an ISO duration. */
const UNIT_WORDS: [Unit, RegExp][] = [
  ['year', /^(y|yrs?|years?)$/],
  ['month', /^(mo|months?)$/],
  ['week', /^(w|wks?|weeks?)$/],
  ['day', /^(d|days?)$/],
  ['hour', /^(h|hrs?|hours?)$/],
  ['minute', /^(m|mins?|minutes?)$/],
  ['second', /^(s|secs?|seconds?)$/],
  ['millisecond', /^(ms|msecs?|milliseconds?)$/],
];
const SMALLER: Partial<Record<Unit, [Unit, number]>> = { year: ['month', 12], week: ['day', 7] };

function amountsIn(text: string): Amounts {
  const iso = ISO_DURATION.exec(text.replaceAll(',', '.'));
  if (iso)
    return UNIT_WORDS.flatMap(([unit], index): Amounts => (iso[index + 1] ? [[Number(iso[index + 1]), unit]] : []));
  const matches = [...text.matchAll(AMOUNT)];
  const amounts = matches.flatMap(([, count, word]) =>
    UNIT_WORDS.filter(([, words]) => words.test(word)).map(([unit]): Amounts[0] => [Number(count), unit]),
  );
  const isWhole = amounts.length === matches.length && matches.map(([match]) => match).join('') === text;
  return isWhole ? amounts : [];
}

/** Hours and less are elapsed time, and days and more follow the wall clock. No repetition is both. */
function fromDuration(text: string): Repetition | undefined {
  const amounts = amountsIn(text).filter(([count]) => count !== 0);
  if (amounts.length === 0 || amounts.some(([count]) => !Number.isFinite(count))) return undefined;
  if (amounts.every(([, unit]) => ELAPSED_UNITS[unit]))
    return Math.round(amounts.reduce((sum, [count, unit]) => sum + count * ELAPSED_UNITS[unit]!, 0)) / SECOND;
  const [[count, unit], second, third] = amounts;
  if (!second) return { every: [{ unit, count }] };
  const [smaller, factor] = SMALLER[unit] ?? [];
  return !third && factor && second[1] === smaller
    ? { every: [{ unit: smaller, count: count * factor + second[0] }] }
    : undefined;
}

/** The repetition that the stored value is another spelling of, or else the value itself. */
export function respeltRepetition(stored: unknown): unknown {
  if (typeof stored !== 'string') return stored;
  const text = stored.trim().toLowerCase();
  if (RULE.test(text)) return { rrule: stored };
  return NAMES.get(text) ?? (/\d/.test(text) ? fromDuration(text.replace(/\s+/g, ' ')) : undefined) ?? stored;
}
