import { firstOf, parseComponents, textOf, type Component } from '../syntax/components';

const HOLIDAY_WORDS =
  /holiday|vacation|closed|closure|shutdown|day off|feiertag|ferien|urlaub|f[ée]ri[éea]|vacances|festiv|feestdag|helgdag|helligdag|świ[ęe]t|праздник|祝日|休日|假|공휴일/i;
const MOST = 0.8;

/** Some producers write a whole day as midnight to midnight, or to 23:59. */
function takesWholeDays(event: Component): boolean {
  const [start, end] = ['DTSTART', 'DTEND'].map((name) => firstOf(event, name)?.value ?? '');
  const lastsDays = /T(000000|2359\d\d)/.test(end) ? end !== start : /^P\d+[DW]$/.test(textOf(event, 'DURATION') ?? '');
  return !start.includes('T') || (start.includes('T000000') && lastsDays);
}

/** Holidays are whole days that come once a year at most, or that say what they are. */
export function likelyUseOfCalendar(text: string, fileName = ''): 'holidays' | 'schedules' {
  const { calendars } = parseComponents(text);
  const events = calendars.flatMap(({ children }) => children).filter(({ name }) => name === 'VEVENT');
  const titles = calendars.flatMap((calendar) => ['X-WR-CALNAME', 'NAME'].map((name) => textOf(calendar, name)));
  const isNamedSo = HOLIDAY_WORDS.test([fileName, ...titles].join());
  const holidays = events.filter((event) => {
    const isFrequent = /FREQ=(?!YEARLY)/i.test(firstOf(event, 'RRULE')?.value ?? '');
    const saysSo = isNamedSo || HOLIDAY_WORDS.test(`${textOf(event, 'SUMMARY')} ${textOf(event, 'CATEGORIES')}`);
    return takesWholeDays(event) && (!isFrequent || saysSo);
  });
  return holidays.length > 0 && holidays.length >= MOST * events.length ? 'holidays' : 'schedules';
}
