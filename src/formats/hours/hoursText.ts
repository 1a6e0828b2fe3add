// Weekly hours as one line of text: `Mon–Fri 8-12, 13-18; Sat 9-13 Nov–Mar = 21 "Winter"`.
import { parseSeason } from '../../engine/time/season';
import { seasonLabel } from '../../engine/words/season';
import { inWeekOrder, WEEKDAYS, type Period, type PeriodDay } from '../../engine/edit/hours/periods';
import { writtenTimes } from '../../engine/edit/window/spanTimes';
import type { Times } from '../../engine/edit/stored/keys';
import { InputError } from '../../engine/support/errors';
import { quote } from '../../engine/support/text';
import { DAY, HOUR } from '../../engine/time/units';
import { periodDaysInWords } from '../../engine/words/hours';
import { tokensOf, type Token } from './hoursTokens';

export interface TypedHours {
  periods: Period[];
  /** The text said "holidays off". */
  skipsHolidays: boolean;
  /** What followed the values, or else the block's. */
  unit?: string;
}

interface Clause {
  words: string[];
  days?: readonly PeriodDay[];
  /** As in "8-18 Mon–Fri". */
  areDaysLast?: boolean;
  times: (Times | 'closed')[];
  detail: NonNullable<Token['detail']>;
}

/** Beside other times, the numbers in "all day 20-23 Dec" are more likely dates than hours. */
function refuseDatesAsTimes(tokens: readonly Token[]): void {
  const belongs = (other: Token | undefined, isApart = false): boolean =>
    other?.times !== undefined && (!isApart || !/-|–/.test(other.text));
  for (let index = 0; index < tokens.length - 1; index++) {
    const [first, second, after] = tokens.slice(index, index + 3);
    const [month, numbers] = first.isOneMonth ? [first, second] : [second, first];
    const [, from, to] = /^(\d\d?)\s*[-–]\s*(\d\d?)$/.exec(numbers.text) ?? [];
    if (!month.isOneMonth || second.isAfterComma || !(Number(from) < Number(to))) continue;
    if (belongs(tokens[index - 1], first.isAfterComma) || belongs(after, after?.isAfterComma))
      throw new InputError(
        `${quote(`${first.text} ${second.text}`)} could be dates or times. Write ${from} ${month.text}–${to} ${month.text}, or ${from}:00-${to}:00.`,
      );
  }
}

function clausesOf(tokens: readonly Token[]): Clause[] {
  const fresh = (days?: Clause['days']): Clause => ({ words: [], days, times: [], detail: {} });
  const clauses = [fresh()];
  let previous: Token | undefined;
  refuseDatesAsTimes(tokens);
  for (const token of tokens) {
    const last = clauses.at(-1)!;
    const isWhole = last.times.length > 0;
    if (token.isEnd || (isWhole && last.days && (last.areDaysLast ? token.times : token.days))) clauses.push(fresh());
    else if (isWhole && token.times && previous?.detail) clauses.push(fresh(last.days));
    previous = token;
    if (token.isEnd) continue;
    const clause = clauses.at(-1)!;
    if (Object.keys(token.detail ?? {}).some((key) => key in clause.detail))
      throw new InputError(`${quote(token.text)} needs times of its own before it.`);
    if (token.days)
      Object.assign(clause, { days: [...(clause.days ?? []), ...token.days], areDaysLast: clause.times.length > 0 });
    if (token.times) clause.times.push(token.times);
    Object.assign(clause.detail, token.detail);
    clause.words.push(token.text);
  }
  return clauses.filter(({ words }) => words.length > 0);
}

/** Throws the cause for text that cannot be read whole. */
export function parseHours(typed: string, ownUnit?: string): TypedHours {
  const known = ownUnit?.trim() || undefined;
  const tokens = [...tokensOf(typed, known)];
  const [unit, other] = new Set([known, ...tokens.map((token) => token.unit)].filter((each) => each !== undefined));
  if (other) throw new InputError(`The values are in ${quote(unit)}, not ${quote(other)}. Nothing is converted.`);
  let periods: Period[] = [];
  let skipsHolidays = false;
  for (const { words, days = WEEKDAYS, times, detail } of clausesOf(tokens.filter((token) => !token.unit))) {
    const text = quote(words.join(' '));
    if (times.length === 0) throw new InputError(`${text} needs times, such as 8-18 or “all day”.`);
    const spans = times.filter((span) => span !== 'closed');
    if (spans.length === times.length) {
      periods.push(...spans.map((span) => ({ days: inWeekOrder(days), ...span, value: 1, ...detail })));
      continue;
    }
    if (times.length > 1 || Object.keys(detail).length > 0)
      throw new InputError(`In ${text}, only whole days can be off. Write the times that are on.`);
    skipsHolidays ||= days.includes('holiday');
    periods = periods
      .map((period) => ({ ...period, days: period.days.filter((day) => !days.includes(day)) }))
      .filter((period) => period.days.length > 0);
  }
  return { periods, skipsHolidays, ...(unit && { unit }) };
}

/** "8-18", "8:30-12"; in full where the short form could be misread. */
export function timesText(times: Times): string {
  if (times.from === 0 && times.to === DAY) return 'all day';
  const { from, to } = writtenTimes(times);
  const isPlain = times.to <= DAY || (times.from >= 13 * HOUR && times.from < DAY);
  if (times.to >= DAY + 10 * HOUR && times.to < DAY + 12 * HOUR) return `${from}–${to} am`;
  return [from, to]
    .map((time) => (isPlain ? time.replace(/^(\d\d):00$/, '$1').replace(/^0(?=\d)/, '') : time))
    .join('–');
}

function detailText({ season, value, name }: Period): string {
  return [
    season && ` ${seasonLabel(parseSeason(season), '–')}`,
    value !== 1 && ` = ${value}`,
    name && ` "${name.replaceAll('"', '""')}"`,
  ]
    .filter(Boolean)
    .join('');
}

/** Text that `parseHours` reads back as the same periods. */
export function hoursText(periods: readonly Period[]): string {
  const clauses: { days: string; times: string[]; detail: string }[] = [];
  for (const period of periods) {
    const [days, detail, last] = [periodDaysInWords(period.days), detailText(period), clauses.at(-1)];
    if (last?.days === days && last.detail === detail) last.times.push(timesText(period));
    else clauses.push({ days, times: [timesText(period)], detail });
  }
  return clauses.map(({ days, times, detail }) => `${days} ${times.join(', ')}${detail}`).join('; ');
}
