import { expect, test } from 'vitest';
import { parseDate } from '../../../../engine/time/dateTimeText';
import { modelOf } from '../../../../testing/designs';
import { readHolidayFile } from './index';

const { system } = modelOf([], { timezone: 'America/New_York' });
const daysIn = async (text, dateOrder?) =>
  (await readHolidayFile(text, system, { dateOrder })).rows.flatMap(({ results }) => results.map(({ first }) => first));

test('midnight in UTC stands for its date, also west of Greenwich', async () => {
  const text = 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20261225T000000Z\nEND:VEVENT\nEND:VCALENDAR\n';
  expect(await daysIn(text)).toEqual([parseDate('2026-12-25')]);
});

test('a year of two digits is from 1970 to 2069', async () => {
  // In files of their own: side by side, the century is asked for.
  expect([...(await daysIn('25.12.70')), ...(await daysIn('25.12.69'))]).toEqual(
    ['1970-12-25', '2069-12-25'].map(parseDate),
  );
});

test('12/06/2026 could be in June or December, so the order is asked for', async () => {
  expect((await readHolidayFile('12/06/2026', system)).questions).toHaveLength(1);
});

test('month-first order leaves ISO dates and named months alone', async () => {
  expect(await daysIn('2026-03-04\n5 June 2026', 'mdy')).toEqual(['2026-03-04', '2026-06-05'].map(parseDate));
});
