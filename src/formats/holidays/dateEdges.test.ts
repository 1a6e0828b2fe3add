import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { parseDate } from '../../engine/time/dateTimeText';
import { readHolidayFile } from './index';

const { system } = modelOf([], { timezone: 'America/New_York' });
const daysIn = (text, order?) => readHolidayFile(text, system, order).holidays.map(({ first }) => first);

test('midnight in UTC stands for its date, also west of Greenwich', () => {
  const text = 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20261225T000000Z\nEND:VEVENT\nEND:VCALENDAR\n';
  expect(daysIn(text)).toEqual([parseDate('2026-12-25')]);
});

test('a year of two digits is from 1970 to 2069', () => {
  expect(daysIn('25.12.70\n25.12.69')).toEqual(['1970-12-25', '2069-12-25'].map(parseDate));
});

test('12/06/2026 could be in June or December, so the order is asked for', () => {
  expect(readHolidayFile('12/06/2026', system).question).toBeDefined();
});

test('month-first order leaves ISO dates and named months alone', () => {
  expect(daysIn('2026-03-04\n5 June 2026', 'mdy')).toEqual(['2026-03-04', '2026-06-05'].map(parseDate));
});
