// Reads a line of hours: `Mon–Fri 8-12, 13-18; Fri 8-13; 24 Dec off; holidays off`.
import { WEEKDAYS } from '../../engine/edit/hours/periods';
import { InputError } from '../../engine/support/errors';
import { LIMITS } from '../../engine/support/limits';
import { groupDigits, quote } from '../../engine/support/text';
import { added, cut, replaced, withHolidaysSkipped, withSpecialDay } from './changeHours';
import { clausesOf, type Clause } from './clauses';
import {
  ALL_KINDS,
  isWeekday,
  isWholeWeek,
  overlap,
  sharedKinds,
  spansOn,
  usualKinds,
  within,
  type DayKind,
  type Hours,
  type When,
} from './hours';
import { tokensOf } from './hoursTokens';
import { ask } from './line';
import { contains, isAllDates } from './scopes';

export interface TypedHours extends Hours {
  /** What followed the values, or else the block's. */
  unit?: string;
}

interface Surroundings {
  /** The block's. */
  unit?: string;
  /** The system's. */
  workdays?: readonly number[];
}

/** One clause, for one of the things that it names. */
type Step = Clause & { when: When; isAdded: boolean };

interface Reader {
  line: string;
  kinds: readonly DayKind[];
  /** As in a tariff, where clauses lie on top of each other. */
  hasValues: boolean;
}

const namesHolidays = ({ days }: When): boolean => days?.includes('holiday') ?? false;
const textOf = (line: string, { start, end }: Clause): string => line.slice(start, end);
const gapBefore = (line: string, { start }: Clause): number =>
  start - /[\s;,]*$/.exec(line.slice(Math.max(0, start - 9), start))![0].length;

/** Hours beside the earlier ones may well be meant as more hours, and so may named ones on top of named ones. */
function askWhetherAdded(hours: Hours, step: Step, { line, kinds }: Reader): void {
  const { when, spans } = step;
  const holds = (other: When): boolean =>
    'periods' in other ? contains(other, when) : sharedKinds(other, when, hours.skipHolidays, kinds).length > 0;
  const earlier = within(hours, holds);
  const own = sharedKinds(when, when, true, kinds).map((kind) => ({ kind, had: spansOn(earlier, kind) }));
  const together = (kind: DayKind): string => (isAllDates(when) && kind.role !== 'holiday' ? `${kind.weekday}` : 'all');
  const isInDoubt = [...new Set(own.map(({ kind }) => together(kind)))].some((group) => {
    const had = own.flatMap((each) => (together(each.kind) === group ? each.had : []));
    const isOnTop = spans.every(({ name }) => name) && had.every(({ name }) => name);
    return had.length > 0 && (isOnTop || !had.some((old) => spans.some((span) => overlap(old, span))));
  });
  if (!isInDoubt) return;
  ask(
    line,
    `${quote(textOf(line, step))} could add to the hours of those days, or replace them.`,
    { start: gapBefore(line, step), end: step.start, text: ', ' },
    { start: step.end, end: step.end, text: ' instead' },
  );
}

/** "holidays off; Mon-Fri 9-17" closes what is not yet open, and then opens it. */
function askWhetherLast([first, ...later]: readonly Step[], { line }: Reader): void {
  if (!first?.isOff || first.isInstead || first.spans.length > 0) return;
  const isException = !isAllDates(first.when) || namesHolidays(first.when);
  const opens = ({ isOff, isInstead, when }: Step): boolean =>
    !isOff && !isInstead && isAllDates(when) && !namesHolidays(when) && sharedKinds(first.when, when, false).length > 0;
  if (!isException || !later.some(opens)) return;
  const next = later.find(({ start }) => start > first.start)!;
  const [rest, whole] = [line.slice(next.start).replace(/[\s;]+$/, ''), { start: 0, end: line.length }];
  const text = textOf(line, first);
  ask(
    line,
    `${quote(text)} is undone by the hours after it.`,
    { ...whole, text: `${rest}; ${text}` },
    { ...whole, text: rest },
  );
}

/** The block's switch for holidays says it best, unless a later clause for some weekdays is to hold on holidays too. */
function holidaysReplaced(hours: Hours, step: Step, later: readonly Step[], { kinds, hasValues }: Reader): Hours {
  const reachesAll = ({ when }: Step): boolean => namesHolidays(when) || isWholeWeek(when.days);
  const stayClosed = step.isOff && later.every((each) => each.isOff || !reachesAll(each));
  const isHarmless = (each: Step): boolean =>
    reachesAll(each) || !each.when.days!.some(isWeekday) || (each.isOff && stayClosed);
  if (hasValues || hours.skipHolidays || later.every(isHarmless))
    return withHolidaysSkipped(hours, step.spans, stayClosed);
  return replaced(hours, { days: ['holiday'] }, step.spans, kinds);
}

/** Once holidays are skipped, a clause for every day has to name them to reach them. */
function reachOf(hours: Hours, { when, isOff }: Step, { hasValues }: Reader): When {
  const isShort = hours.skipHolidays && !hasValues && isWholeWeek(when.days) && !namesHolidays(when);
  if (!isShort || (when.dates && !when.days)) return when;
  const areOpen =
    hours.periods.some(namesHolidays) ||
    hours.specialDays.some((day) => day.periods.length > 0 && (namesHolidays(day) || (day.dates && !day.days)));
  return isOff && !areOpen ? when : { ...when, days: [...(when.days ?? WEEKDAYS), 'holiday'] };
}

function applied(hours: Hours, step: Step, later: readonly Step[], reader: Reader): Hours {
  const { isOff, isInstead, name } = step;
  const when = reachOf(hours, step, reader);
  const kinds = isInstead ? ALL_KINDS : reader.kinds;
  if (isOff && step.spans.length > 0) {
    if (hours.periods.length + hours.specialDays.length === 0)
      throw new InputError('There are no hours before it to take these out of.');
    return step.spans.reduce((rest, gap) => cut(rest, when, gap, kinds), hours);
  }
  const spans = step.spans.map((span) => ({ ...span, name: span.name ?? name }));
  if (step.isAdded) return added(hours, when, spans, kinds);
  const isNamedDay = name && (isInstead || isOff || !isAllDates(when) || namesHolidays(when));
  if (isNamedDay || (isInstead && reader.hasValues))
    return withSpecialDay(hours, { ...when, name, periods: step.spans });
  const isFirst = !isOff && hours.periods.length + hours.specialDays.length === 0;
  if (isFirst || !isAllDates(when) || !namesHolidays(when)) return replaced(hours, when, spans, kinds);
  const days = when.days!.filter((day) => day !== 'holiday');
  const others = days.length > 0 ? replaced(hours, { days }, spans, kinds) : hours;
  return holidaysReplaced(others, { ...step, spans }, later, reader);
}

function refusePastLimits({ periods, specialDays }: Hours): void {
  if (periods.length > LIMITS.periods)
    throw new InputError(`This passes the limit of ${groupDigits(LIMITS.periods)} periods.`);
  if (specialDays.length > LIMITS.typedSpecialDays)
    throw new InputError(
      `This passes the limit of ${LIMITS.typedSpecialDays} special days in a line. List dates with the same hours in one clause.`,
    );
}

/** Throws the cause for text that cannot be read whole, with each likely reading as a suggestion. */
export function parseHours(line: string, { unit: ownUnit, workdays = [1, 2, 3, 4, 5] }: Surroundings = {}): TypedHours {
  if (line.length > LIMITS.hoursText)
    throw new InputError(
      `The line has ${groupDigits(line.length)} characters; the limit is ${groupDigits(LIMITS.hoursText)}.`,
    );
  const known = ownUnit?.trim() || undefined;
  const tokens = tokensOf(line, known);
  const values = tokens.filter((token) => token.kind === 'value');
  const [unit, other] = new Set([known, ...values.map((token) => token.unit)].filter((each) => each !== undefined));
  if (other) throw new InputError(`The values are in ${quote(unit)}, not ${quote(other)}. Nothing is converted.`);

  const reader: Reader = { line, kinds: usualKinds(workdays), hasValues: values.length > 0 };
  const steps = clausesOf(line, tokens).flatMap((clause) => {
    const isAdded = !clause.isOff && !clause.isInstead && (clause.isAfterComma || reader.hasValues);
    return clause.whens.map((when) => ({ ...clause, when, isAdded }));
  });
  if (!reader.hasValues) askWhetherLast(steps, reader);
  let hours: Hours = { periods: [], specialDays: [], skipHolidays: false };
  let beforeClause = hours;
  for (const [index, step] of steps.entries()) {
    if (step.start !== steps[index - 1]?.start) beforeClause = hours;
    if (!step.isOff && !step.isAdded && !step.isInstead) askWhetherAdded(beforeClause, step, reader);
    try {
      hours = applied(hours, step, steps.slice(index + 1), reader);
      refusePastLimits(hours);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${quote(textOf(line, step))}: ${error.message}`) : error;
    }
  }
  return { ...hours, ...(unit && { unit }) };
}
