import { expect, test } from 'vitest';
import { readSystem } from '../../../../engine/design/system';
import { readPointFile } from './index';
import { pointsOf } from './reading';

const { clock } = readSystem({ startDateTime: '2026-01-01', timezone: 'Europe/Berlin' });

/** The points, or else the first question or fault. */
async function read(lines, choices?, cycle?) {
  const reading = await readPointFile(lines.map((line) => line.join(';')).join('\n'), clock, choices, cycle);
  const fault = reading.rows.find(({ status }) => status === 'fault');
  return reading.questions[0]?.text ?? (fault ? `Line ${fault.line}: ${fault.message}` : pointsOf(reading));
}

const count = (from, length) => Array.from({ length }, (_, index) => from + index);
/** The values 1, 2, 3…, evenly spaced. */
const evenly = (length, step = 3600) => count(1, length).map((value) => [(value - 1) * step, value]);
const clockText = (minutes) => `${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, '0')}`;
const HOURS = count(0, 24).map((hour) => clockText(60 * hour));

test.each([
  ['starts', 96, (index) => clockText(15 * index)],
  ['ends', 48, (index) => `[${clockText(30 * (index + 1))}]`],
  ['ends, the last at 0:00', 48, (index) => clockText((30 * (index + 1)) % 1440)],
  ['ends, the last at 23:59', 24, (index) => clockText(Math.min(1439, 60 * (index + 1)))],
  ['intervals', 24, (index) => `${clockText(60 * index)} - ${clockText(60 * index + 60)} kWh`],
  ['twelve hours', 24, (index) => `${index % 12 || 12}:00 ${index < 12 ? 'AM' : 'PM'}`],
  [
    'four digits',
    48,
    (index) =>
      clockText(30 * index)
        .replace(':', '')
        .padStart(4, '0'),
  ],
  ['digits without their zeros', 48, (index) => Number(clockText(30 * (index + 1)).replace(':', ''))],
  ['numbers from 1', 48, (index) => `kWh_${index + 1}`],
  ['numbers from 0', 24, (index) => `${index}`],
  ['five minutes', 288, (index) => clockText(5 * index)],
])('intervals titled by %s, with a title, a total and the newest day first', async (_, length, title) => {
  const lines = [
    ['Meter 4711'],
    ['Site', 'Date', ...count(0, length).map(title), 'Total'],
    [7, '15.01.2026', ...count(length + 1, length), 99],
    [7, '14.01.2026', ...count(1, length), 99],
    ['', 'Sum', ...count(1, length)],
  ];
  expect(await read(lines)).toEqual(evenly(2 * length, 86_400 / length));
});

test('without titles, and with a date in three cells', async () => {
  expect(await read([[300, 20260114, ...count(1, 48), 'A', '', 20260201120000]])).toEqual(evenly(48, 1800));
  expect(
    await read([
      ['y', 'm', 'd', ...HOURS],
      [2026, 1, 14, ...count(1, 24)],
    ]),
  ).toEqual(evenly(24));
});

test.each([
  ['an empty cell', HOURS, [1, 2, '', ...count(3, 21)]],
  ['a zero', HOURS, [1, 2, 0, ...count(3, 21)]],
  ['an empty last cell', count(1, 25), count(1, 23)],
  ['a shorter row', [...HOURS, 'Total'], [...count(1, 23), 276]],
])('the short day has %s', async (_, titles, cells) => {
  const lines = [
    ['Date', ...titles],
    ['2026-03-29', ...cells],
    ['2026-03-30', ...count(24, 24)],
  ];
  expect(await read(lines)).toEqual(evenly(47));
});

test.each([
  ['a 25th column', count(1, 25), count(1, 25), count(26, 24)],
  ['a longer row', [...HOURS, 'Total'], [...count(1, 25), 325], [...count(26, 24), 900]],
  ['a title twice', HOURS.toSpliced(2, 0, '2:00'), count(1, 25), count(26, 24).toSpliced(3, 0, '')],
  ['2A and 2B', count(0, 24).toSpliced(2, 1, '2A', '2B'), count(1, 25), count(26, 24).toSpliced(3, 0, 0)],
  ['a column at the end', [...HOURS, '2:00 (DST)'], [1, 2, 3, ...count(5, 21), 4], count(26, 24)],
])('the long day has %s', async (_, titles, cells, next) => {
  expect(
    await read([
      ['Date', ...titles],
      ['2026-10-25', ...cells],
      ['2026-10-26', ...next],
    ]),
  ).toEqual(evenly(49));
});

test.each(['2026-03-2', '2026-10-2'])('a meter that ignores the clock change of %s… stays even', async (month) => {
  const first = month === '2026-03-2' ? 8 : 5;
  const days = [0, 1].map((day) => [`${month}${first + day}`, ...count(24 * day + 1, 24)]);
  expect(await read([['Date', ...HOURS], ...days])).toEqual(evenly(48));
});

test('what is in doubt is asked, and what does not fit is named', async () => {
  const day = (date, ...more) => [date, ...count(1, 24), ...more];
  const two = [
    ['Date', ...['kWh', 'kVArh'].flatMap((unit) => count(1, 24).map((hour) => `${unit}_${hour}`))],
    day('2026-01-14', ...count(25, 24)),
  ];
  expect(await read(two)).toContain('Which are the values?');
  expect((await read(two, { roles: { 3: 'value' } }))[0]).toEqual([0, 25]);
  const meters = [
    ['Date', ...HOURS, 'Meter'],
    ...['a', 'b'].flatMap((meter) => [14, 15].map((date) => day(`2026-01-${date}`, meter))),
  ];
  expect(await read(meters)).toContain('several series');
  expect(await read(meters, { kept: { meter: ['b'] } })).toHaveLength(48);
  expect(await read([['Date', ...HOURS], day('2026-01-14'), day('2026-01-14')])).toBe(
    'Line 3: Line 2 has this day already.',
  );
  expect(await read([['Date', ...HOURS], day('2026-11-01', 25)])).toContain('more values than the 24 intervals');
});

test('a last day that is mistyped is no row of totals', async () => {
  const endingIn = (last) => read([['Date', ...HOURS], ...['2026-01-14', last].map((day) => [day, ...count(1, 24)])]);
  expect(await endingIn('2026-01-155')).toBe('Line 3: "2026-01-155" is not a date.');
  expect(await endingIn('Total')).toEqual(evenly(24));
});

test('a curve that repeats takes the wall clock', async () => {
  const points = await read(
    [
      ['Date', ...count(1, 25)],
      ['2026-10-25', ...count(1, 25)],
    ],
    {},
    'weekly',
  );
  expect(points.slice(2, 4)).toEqual([
    [146 * 3600, 3],
    [147 * 3600, 5],
  ]);
});
