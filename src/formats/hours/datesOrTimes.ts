// Beside a month, "8-12" may be its days or the hours of each.
import { quote } from '../../engine/support/text';
import { MONTH_NAMES } from '../../engine/time/dateWords';
import type { DateEnd } from './hoursDates';
import type { Token } from './hoursTokens';
import { ask } from './line';

function wholeMonth(token: Token | undefined): DateEnd | undefined {
  const dates = token?.kind === 'dates' && typeof token.dates === 'object' ? token.dates : undefined;
  return dates && !dates.until && !dates.from.day && !dates.from.moving ? dates.from : undefined;
}

function plainNumbers(token: Token | undefined): [number, number] | undefined {
  const span = token?.kind === 'times' ? token.span : undefined;
  return span && /^\d\d? \d\d?$/.test(`${span.from} ${span.to}`) ? [Number(span.from), Number(span.to)] : undefined;
}

/** What follows without a break, past any days and names. */
function nextHours(tokens: readonly Token[], from: number): Token | undefined {
  for (let index = from; index < tokens.length; index++) {
    const token = tokens[index];
    const isListed = token.kind !== 'times' && tokens[index - 1].kind !== 'times' && token.kind !== 'off';
    const isMoreDates =
      token.kind === 'dates' && token.isAfterComma && (wholeMonth(token) ? plainNumbers(tokens[index + 1]) : true);
    if (token.kind === 'end' || (token.isAfterComma && !isListed && !isMoreDates)) return undefined;
    if (isMoreDates && wholeMonth(token)) index++;
    else if (token.kind === 'times' || token.kind === 'off') return token;
  }
  return undefined;
}

/** Makes dates of the numbers where they cannot be hours, or where the hours follow. */
export function withDaysOfMonths(line: string, written: readonly Token[]): Token[] {
  const tokens = [...written];
  for (let index = 0; index < tokens.length - 1; index++) {
    const [before, first, second, after] = [-1, 0, 1, 2].map((step): Token | undefined => tokens[index + step]);
    const month = wholeMonth(first) ?? wholeMonth(second);
    const [from, to] = plainNumbers(first) ?? plainNumbers(second) ?? [0, 0];
    if (!month || second!.isAfterComma || from < 1 || from >= to || to > 31) continue;
    const place = { start: first!.start, end: second!.end };
    const next = nextHours(tokens, index + 2);
    const isClosed = before?.kind === 'off' && !first!.isAfterComma;
    const isBesideTimes = (other: Token | undefined, isApart: boolean): boolean =>
      other?.kind === 'times' && (!isApart || !other.span);
    if (
      to > 24 ||
      isClosed ||
      (next &&
        !(next === after && plainNumbers(next)) &&
        !(next !== after && after!.isAfterComma && !wholeMonth(first)))
    ) {
      const dates = { from: { ...month, day: from }, until: { ...month, day: to } };
      tokens.splice(index, 2, { kind: 'dates', dates, ...place, isAfterComma: first!.isAfterComma });
    } else if (isBesideTimes(before, first!.isAfterComma) || isBesideTimes(after, after?.isAfterComma ?? false)) {
      const name = [MONTH_NAMES[month.month - 1].slice(0, 3), month.year].filter(Boolean).join(' ');
      const hours = [from, to].map((hour) => `${hour}:00`.padStart(5, '0')).join('-');
      ask(
        line,
        `${quote(line.slice(place.start, place.end))} could be dates or times.`,
        { ...place, text: `${from} ${name}–${to} ${name}` },
        { ...place, text: first!.kind === 'dates' ? `${name} ${hours}` : `${hours} ${name}` },
      );
    }
  }
  return tokens;
}
