import { groupDigits } from '../../support/text';
import { toDate } from '../../time/calendar';
import { dayInWords, durationInWords, MONTH_NAMES } from '../../words/time';
import { valueInWords } from '../../words/value';
import type { Period, PeriodName } from '../../time/periods';

const NAMES: Record<PeriodName, (period: Period) => string> = {
  day: ({ firstDay }) => dayInWords(firstDay),
  week: ({ label, firstDay }) => `${label}, from ${dayInWords(firstDay, { withoutYear: true }).slice(4)}`,
  month: ({ label, firstDay }) => `${MONTH_NAMES[toDate(firstDay).month - 1]} ${label.slice(0, 4)}`,
  year: ({ label }) => label,
};

/** "Sun 29 Mar 2026", "2026-W13, from 23 Mar", "March 2026", "2026". */
export function periodName(by: PeriodName, period: Period): string {
  return NAMES[by](period);
}

/** For an axis: "29 Mar", "W13", "Mar", "2026". */
export function shortPeriodName(by: PeriodName, { label, firstDay }: Period, withYear: boolean): string {
  const { day, month } = toDate(firstDay);
  const monthName = MONTH_NAMES[month - 1].slice(0, 3);
  const name = { day: `${day} ${monthName}`, week: label.slice(5), month: monthName, year: label }[by];
  return withYear && by !== 'year' ? `${name} ${label.slice(0, 4)}` : name;
}

/** "+1 h", "−30 min". */
export function gainInWords({ gained }: Period): string {
  return (gained > 0 ? '+' : '') + durationInWords(gained);
}

export function gainSentence(by: PeriodName, { gained }: Period): string {
  return `A clock change makes this ${by} ${durationInWords(Math.abs(gained))} ${gained > 0 ? 'longer' : 'shorter'}`;
}

/** The unit of a value times hours: kW gives kWh, and $/h gives $. */
export function integralUnit(unit: string | undefined): string {
  if (!unit) return 'value × h';
  const perHour = /^(.+?)\s*(?:\/|\sper\s)\s*(?:h|hr|hour)$/i.exec(unit);
  if (perHour) return perHour[1];
  return /^[mkMGT]?(?:W|VA|var|A)$/.test(unit) ? `${unit}h` : `${unit} × h`;
}

/** Two decimals at most, unless that would hide a small figure. */
export function figureInWords(value: number): string {
  const size = Math.abs(value);
  if (!(size >= 1 && size < 1e15)) return valueInWords(Number(value.toPrecision(3)));
  const [whole, cents] = size.toFixed(2).split('.');
  return `${value < 0 ? '-' : ''}${groupDigits(Number(whole))}${`.${cents}`.replace(/\.?0*$/, '')}`;
}
