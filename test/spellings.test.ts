// One table of spellings, tried in every place that reads a date or a time.
import { describe, expect, test } from 'vitest';
import { readTime } from '../src/cli/times';
import { openDesign } from '../src/engine';
import { daysInSpan, readSystem } from '../src/engine/design/system';
import { formatDate, formatTimeOfDay, parseDate, readTimeOfDay } from '../src/engine/time/dateTimeText';
import { parseHours } from '../src/formats/hours/parseHours';
import { readHolidayFile } from '../src/formats/table/read/holidays';
import { readPointFile } from '../src/formats/table/read/points';
import { pointsOf } from '../src/formats/table/read/points/reading';
import { toDesignText } from '../src/formats/text/typedTime';
import { designOf, modelOf } from '../src/testing/designs';

const system = readSystem({ startDateTime: '2026-06-01', timezone: 'UTC' });
const span = daysInSpan(system);
const iso = (at) => new Date(at / 1000).toISOString().slice(0, 16).replace('T', ' ');

function answered(reading) {
  const doubt = reading.questions[0]?.text ?? reading.rows.find(({ status }) => status === 'fault')?.message;
  if (doubt) throw new Error(doubt);
  return reading;
}

/** Each gives "2026-12-25 08:30", or throws. */
const MOMENT_PLACES = {
  'a field': (text) =>
    toDesignText(text, { span })
      .replace('T', ' ')
      .replace(/^.{10}$/, '$& 00:00')
      .replace(/ (?=\d:)/, ' 0')
      .slice(0, 16),
  'a design file': (text) => iso(modelOf([], { startDateTime: text, timezone: 'UTC' }).system.span.from),
  'an option': (text) => iso(readTime('--at', text, system)),
  'a table of points': async (text) => {
    const table = `Time\tValue\n2026-01-01 00:00\t1\n${text}\t2\n2028-01-01 00:00\t3`;
    const points = pointsOf(answered(await readPointFile(table, system.clock)));
    return iso((Date.UTC(2026, 0, 1) / 1000 + points[1][0]) * 1e6);
  },
};
const DATE_PLACES = {
  ...MOMENT_PLACES,
  'a date field': (text) => formatDate(parseDate(text, span)),
  "a design's holidays": (text) => formatDate(modelOf([], { holidays: [text] }).system.holidays.spans[0].first),
  'a table of holidays': async (text) => {
    const { rows } = answered(await readHolidayFile(`Date\tName\n${text}\tFeast`, system));
    return formatDate(rows.flatMap(({ results }) => results)[0].first);
  },
};
const TIME_PLACES = {
  ...Object.fromEntries(
    Object.entries(MOMENT_PLACES).map(([place, read]) => [
      place,
      async (text) => (await read(`25 Dec 2026 ${text}`)).slice(11),
    ]),
  ),
  'a time field': (text) => readTimeOfDay(text).iso.padStart(5, '0'),
  'a field that has a date': (text) =>
    toDesignText(text, { span, current: '2026-12-25T01:00' }).slice(11).padStart(5, '0'),
  "a design's times": (text) => {
    const design = designOf([{ triggerDateTime: '2026-01-01', offTime: text }], { timezone: 'UTC' });
    return formatTimeOfDay(openDesign(design).windows('s', 0, 86_400)[0].t1 * 1e6);
  },
  'typed hours': (text) => formatTimeOfDay(parseHours(`Mon ${text} - 23:00`).periods[0].from),
};

const DATES = {
  '2026-09-15': [
    '2026-09-15',
    '2026-9-15',
    '15 Sept 2026',
    '15 Sep. 2026',
    'September 15, 2026',
    'Sep 15th 2026',
    '15-Sep-2026',
  ],
  '2026-12-25': [
    '25th Dec 2026',
    '25th of December 2026',
    'Fri 25 Dec 2026',
    'Friday, December 25, 2026',
    '2026-12-25 (Fri)',
    '25.12.2026',
    '25/12/2026',
    '12/25/2026',
    '2026 Dec 25',
    '2026–12–25',
    '25\u00a0Dec\u00a02026',
  ],
  '2027-03-29': [
    '2027/03/29',
    '2027.03.29',
    '2027-W13-1',
    '29. März 2027',
    'lundi 29 mars 2027',
    '29 de marzo de 2027',
    '2027年3月29日',
  ],
  '2027-02-01': ['Mon 01/02/2027', 'Mon 02/01/2027', 'Mon 1 Feb 27'],
};
const BAD_DATES = [
  ['Mon 25 Dec 2026', /says Monday, but the date is Fri 25 Dec 2026/],
  ['2026-12-25 (Mon)', /says Monday/],
  ['01/02/2027', /day or its month first|cannot be told apart/],
  ['31 Apr 2027', /does not exist/],
];
const TIMES = {
  '08:30': ['08:30', '8:30', '8.30', '8h30', '8:30 am', '8.30AM', '8:30 a.m.', '8.30 Uhr'],
  '12:00': ['noon', 'Midday', '12 pm'],
  '21:00': ['9pm', '9:00 PM', '9:00\u202fPM', '21 Uhr', '21:00 h'],
  '00:15': ['12:15am'],
};
const BAD_TIMES = ['8:60', '13 pm', '25:00'];

const rowsOf = (table) => Object.entries(table).flatMap(([meant, texts]) => texts.map((text) => [text, meant]));

describe.each(Object.entries(DATE_PLACES))('a date in %s', (_, read) => {
  test.each(rowsOf(DATES))('%s', async (text, date) => expect((await read(text)).slice(0, 10)).toBe(date));
  test.each(BAD_DATES)('%s is refused', (text, cause) => expect(async () => read(text)).rejects.toThrow(cause));
});

describe.each(Object.entries(TIME_PLACES))('a time in %s', (_, read) => {
  test.each(rowsOf(TIMES))('%s', async (text, time) => expect(await read(text)).toBe(time));
  test.each(BAD_TIMES)('%s is refused', (text) => expect(async () => read(text)).rejects.toThrow(text));
});

describe('a date without a year', () => {
  const inSpan = (text, first, last) => formatDate(parseDate(text, [parseDate(first), parseDate(last)]));

  test('is the one in the span, in a field', () => {
    expect(['25th Dec', 'March 29', '1.5.'].map(DATE_PLACES['a date field'])).toEqual([
      '2026-12-25',
      '2027-03-29',
      '2027-05-01',
    ]);
    expect(toDesignText('25 Dec 10 am', { span })).toBe('2026-12-25 10:00');
    expect(inSpan('25 Dec', '2026-01-01', '2026-06-30')).toBe('2026-12-25');
    expect(inSpan('29 Feb', '2026-01-01', '2029-01-01')).toBe('2028-02-29');
  });

  test('is asked about if the span has several, unless its weekday tells', () => {
    expect(() => inSpan('25 Dec', '2026-01-01', '2027-12-31')).toThrow('Write 2026-12-25 or 2027-12-25.');
    expect(inSpan('Sat 25 Dec', '2026-01-01', '2027-12-31')).toBe('2027-12-25');
    expect(() => inSpan('Mon 25 Dec', '2026-01-01', '2026-12-31')).toThrow('says Monday');
  });

  test.each(['a design file', 'an option'])('is refused in %s', (place) => {
    expect(() => MOMENT_PLACES[place]('25 Dec')).toThrow('has no year');
  });
});

test.each([
  ['25.12.26', ['2026-12-25']],
  ['8.10', ['2026-10-08', '2026-12-25T08:10']],
  ['25 Dec 2026 midnight', ['2026-12-25 00:00', '2026-12-25 24:00']],
  ['3/4/2027 8:00', ['2027-04-03 8:00', '2027-03-04 8:00']],
])('a field asks about %s', (text, suggestions) => {
  expect(() => toDesignText(text, { span, current: '2026-12-25' })).toThrow(expect.objectContaining({ suggestions }));
});
