// A line of hours as clauses: which dates each is for, and what it does to their hours.
import { inWeekOrder } from '../../engine/edit/hours/periods';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { toDate } from '../../engine/time/calendar';
import { MONTH_NAMES } from '../../engine/time/dateWords';
import { formatSeasonEnd } from '../../engine/time/season';
import { weekdayClash } from '../../engine/time/settleDate';
import { DAY } from '../../engine/time/units';
import { withDaysOfMonths } from './datesOrTimes';
import { overlap, type Span, type When } from './hours';
import { scopeOf } from './hoursDates';
import { readTimes } from './hoursTimes';
import { tokensOf, type Token } from './hoursTokens';
import { ask, type Place } from './line';
import { partsOf } from './parts';
import { contains, type Scope } from './scopes';

export interface Clause extends Place {
  whens: When[];
  spans: Span[];
  isOff: boolean;
  isAfterComma: boolean;
  isInstead: boolean;
  /** Of the day, not of its hours. */
  name?: string;
}

type Of<Kind> = Extract<Token, { kind: Kind }>;

const only = <Kind extends Token['kind']>(kind: Kind, tokens: readonly Token[]): Of<Kind>[] =>
  tokens.filter((token): token is Of<Kind> => token.kind === kind);
const isHours = ({ kind }: Token): boolean => kind === 'times' || kind === 'off';

/** Days and dates side by side must both fit, but in "Sun, 25 Dec off" either may be meant. */
function refuseDoubtfulList(line: string, words: readonly Token[]): void {
  const hours = words.filter(isHours);
  words.forEach((word, index) => {
    const before = words[index - 1];
    const text = quote(line.slice(before?.start, word.end));
    if (
      word.kind === 'days' &&
      before?.kind === 'days' &&
      /^PH +\w/.test(line.slice(before.start, word.start + 1)) &&
      before.end + 1 === word.start
    )
      throw new InputError(
        `${text} means the holidays on those days, which cannot be held. For both, put a comma between.`,
      );
    const [[days], [dates]] = [only('days', [before ?? word, word]), only('dates', [before ?? word, word])];
    if (!days || !dates || !word.isAfterComma || typeof dates.dates === 'string') return;
    const { from, until } = dates.dates;
    const isOneDate = from.day !== undefined && !until;
    if (isOneDate ? from.year !== undefined && days === before : hours[0].kind !== 'off') return;
    const [gap, same] = [{ start: before.end, end: word.start }, line.slice(hours[0].start, hours.at(-1)!.end)];
    const both = word.start < hours[0].start ? ` ${same}; ` : `; ${same} `;
    ask(line, `${text} could be both, or only where they meet.`, { ...gap, text: both }, { ...gap, text: ' ' });
  });
}

function scopesOf(line: string, words: readonly Token[]): Scope[] {
  return only('dates', words).map(({ dates, start, end }) =>
    typeof dates === 'string' ? { season: dates } : scopeOf(dates, line.slice(start, end)),
  );
}

/** Each entry of a list of dates without hours, such as "Jul–Aug, 24 and 31 Dec". */
export function listedScopes(line: string): Scope[] {
  const words = tokensOf(line).map((word): Token => (word.kind === 'end' ? { ...word, kind: 'off' } : word));
  // Before "off", the numbers beside a month are its days.
  const closed = withDaysOfMonths(line, [
    ...words,
    { kind: 'off', start: line.length, end: line.length, isAfterComma: false },
  ]);
  const other = closed.find(({ kind, start }) => kind !== 'dates' && !/^[;\n]?$/.test(line.charAt(start)));
  if (other) throw new InputError(`${quote(line.slice(other.start, other.end))} is not a date or a month.`);
  return scopesOf(line, closed);
}

function whensOf(line: string, words: readonly Token[], text: string): When[] {
  const dayWords = only('days', words);
  const days = dayWords.length > 0 ? inWeekOrder(dayWords.flatMap((word) => word.days)) : undefined;
  const nths = dayWords.flatMap((word) => word.nths ?? []);
  const written = scopesOf(line, words);
  const dates = written.flatMap((scope) => scope.dates ?? []);
  const scopes = [...written.filter(({ season }) => season), ...(dates.length > 0 ? [{ dates }] : [])];
  if (scopes.length === 0) scopes.push({});

  if (
    written.length === 1 &&
    dates[0] &&
    dates[0].first === dates[0].last &&
    days?.length === 1 &&
    typeof days[0] === 'number'
  ) {
    const clash = weekdayClash({ ...toDate(dates[0].first), weekday: days[0] });
    if (clash) throw new InputError(`${text} ${clash}`);
    // As in "Thu 24 Dec 2026", where it is part of the date.
    if (words[0].kind === 'days') return scopes;
  }
  const moving = nths.flatMap((nth) =>
    MONTH_NAMES.map((_, month) => ({ season: { from: formatSeasonEnd({ ...nth, month: month + 1 }) } })),
  );
  const isMonths = only('dates', words).every(
    ({ dates: each }) =>
      typeof each === 'object' && [each.from, each.until].every((end) => !end?.day && !end?.year && !end?.moving),
  );
  if (nths.length > 0 && !isMonths)
    throw new InputError(`In ${text}, a weekday of a month can only go with whole months.`);
  return [
    ...(nths.length > 0 && days!.length === 0 ? [] : scopes.map((scope) => ({ ...scope, days }))),
    ...moving.filter((day) => scopes.some((scope) => contains(scope, day))),
  ];
}

function spansOf(line: string, words: readonly Token[], earlier: Span | undefined, name: string | undefined): Span[] {
  const spans: Span[] = [];
  for (const { span } of only('times', words)) {
    const times = span ? readTimes(line, span, spans.at(-1) ?? earlier) : { from: 0, to: DAY };
    spans.push({ ...times, value: only('value', words)[0]?.value ?? 1, name });
  }
  return spans;
}

function clausesBetweenEnds(line: string, tokens: readonly Token[]): Clause[] {
  const clauses: Clause[] = [];
  /** The days and dates before the last hours, which go on holding for hours that name none. */
  let leading: Token[] = [];
  for (const words of partsOf(line, tokens)) {
    refuseDoubtfulList(line, words);
    const [start, end, first] = [words[0].start, words.at(-1)!.end, words.findIndex(isHours)];
    const [text, isOff] = [quote(line.slice(start, end)), words.some(({ kind }) => kind === 'off')];
    const [dayName, name] = [words.slice(0, first), words.slice(first)].map(
      (side) => only('name', side)[0]?.name || undefined,
    );
    const own = words.filter(({ kind }) => kind === 'days' || kind === 'dates');
    const carriesOn = first === 0 && only('days', own).length === 0 && only('times', words).length > 0;
    if (!carriesOn) leading = own.filter((word) => word.start < words[first].start);
    const inherited = carriesOn ? leading.filter(({ kind }) => only(kind, own).length === 0) : [];
    const last = carriesOn && own.length === 0 ? clauses.at(-1) : undefined;
    if (last && leading.length === 0 && last.whens.some(({ days }) => days))
      throw new InputError(`It is not clear which days ${text} is for. Give it its own.`);
    const spans = spansOf(line, words, isOff ? undefined : last?.spans.at(-1), name);
    if (isOff && spans.some((span, index) => spans.slice(0, index).some((other) => overlap(span, other))))
      throw new InputError(`In ${text}, it is not clear which times are off. Put ; before those, with their days.`);
    const isInstead = words.at(-1)!.kind === 'instead';
    if (
      last &&
      !last.isOff &&
      !isOff &&
      last.whens.every(({ season, dates }) => only('dates', leading).length > 0 || !(season ?? dates))
    ) {
      Object.assign(last, { end, spans: [...last.spans, ...spans], isInstead: last.isInstead || isInstead });
      continue;
    }
    const whens = whensOf(line, [...inherited, ...own], text);
    const isAfterComma = clauses.length > 0 && words[0].isAfterComma;
    clauses.push({
      start,
      end,
      whens,
      spans,
      isOff,
      isAfterComma,
      isInstead,
      name: dayName ?? (isOff ? name : undefined),
    });
  }
  return clauses;
}

export function clausesOf(line: string, tokens: readonly Token[]): Clause[] {
  const groups: Token[][] = [[]];
  for (const token of withDaysOfMonths(line, tokens)) {
    if (token.kind !== 'end') groups.at(-1)!.push(token);
    // A day's hours may stand on the next line.
    else if (line[token.start] === ';' || groups.at(-1)!.some(isHours)) groups.push([]);
  }
  return groups.flatMap((group) => clausesBetweenEnds(line, group));
}
