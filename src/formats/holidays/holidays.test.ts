import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSystem } from '../../engine/design/system';
import { DesignError } from '../../engine/support/errors';
import { formatDate, parseDate } from '../../engine/time/dateTimeText';
import { seeded } from '../../testing/designs';
import { damaged, ENCODINGS } from '../../testing/files';
import { readHolidayFile, withHolidays } from './index';
import { withoutHolidays } from './spans';

const settings = { startDateTime: '2026-03-01T00:00', timezone: 'Europe/Berlin' };
const system = readSystem(settings);

function read(content, order?) {
  const { holidays, faults, question } = readHolidayFile(content, system, order);
  return [
    ...holidays.map(({ first, last, name }) =>
      [formatDate(first), last > first && formatDate(last), name].filter(Boolean).join(' '),
    ),
    ...faults.map(({ line, message }) => `line ${line}: ${message}`),
    ...(question ? [`${question.dmy} or ${question.mdy}?`] : []),
  ];
}

const calendar = (...events) =>
  `BEGIN:VCALENDAR\n${events.map((event) => `BEGIN:VEVENT\n${event}\nEND:VEVENT\n`).join('')}END:VCALENDAR\n`;
const SHEET =
  'Feiertage 2026;;\n;;\nArt;Feiertag;Datum\nfrei;Tag der Arbeit;01.05.2026\n\nfrei;"Größe; 5 €";25.12.2026\n';

describe('lists', () => {
  test.each(Object.keys(ENCODINGS))('in %s', (name) => {
    expect(read(ENCODINGS[name](SHEET))).toEqual(['2026-05-01 Tag der Arbeit', '2026-12-25 Größe; 5 €']);
  });

  test.each([
    '2026-12-25',
    '2026/12/25',
    '20261225',
    '25.12.2026',
    '25. 12. 2026',
    '25.12.26',
    '12/25/2026',
    '25/12/2026',
    '25-12-2026',
    '25 Dec 2026',
    '25-Dec-26',
    '25th of December 2026',
    'Dec 25, 2026',
    'Friday, December 25, 2026',
    'Fr, 25. Dezember 2026',
    '25 décembre 2026',
    '2026年12月25日',
    '2026-12-25T00:00:00Z',
    '12/25/2026 12:00:00 AM',
  ])('with the date %s', (date) => {
    for (const text of [
      `${date} Christmas`,
      `Christmas: ${date}`,
      `${date},Christmas`,
      `Name\tDate\nChristmas\t${date}`,
    ])
      expect(read(text)).toEqual(['2026-12-25 Christmas']);
  });

  test.each([
    ['2026-08-03 to 2026-08-14 Shutdown, all sites', ['2026-08-03 2026-08-14 Shutdown, all sites']],
    ['03.08.2026 – 14.08.2026', ['2026-08-03 2026-08-14']],
    [
      '2026-08-03,2026-08-14,Shutdown\n2026-12-25,,Christmas',
      ['2026-08-03 2026-08-14 Shutdown', '2026-12-25 Christmas'],
    ],
    ['End,Name,Start\n2026-08-14,Shutdown,2026-08-03', ['2026-08-03 2026-08-14 Shutdown']],
    ['Created,Date,Name\n2025-01-01,2026-12-25,Christmas', ['2026-12-25 Christmas']],
    ['2026-01-01, 2026-05-01, 2026-12-25', ['2026-01-01', '2026-05-01', '2026-12-25']],
    ['Printed on 2026-01-05\nDate,Name\n2026-12-25,Christmas', ['2026-12-25 Christmas']],
    ['# since 2020-01-01\n2026\n2026-12-25\n2026-12-25 A\n2026-12-25 B', ['2026-12-25 A / B']],
    ['Fri,2026-05-01,public,May Day\nFri,2026-12-25,public,Christmas', ['2026-05-01 May Day', '2026-12-25 Christmas']],
    ['```csv\n| Date | Name |\n|---|---|\n| 2026-12-25 | Christmas |\n```', ['2026-12-25 Christmas']],
    ['sep=;\n2026-12-25;"Two\nlines"', ['2026-12-25 Two\nlines']],
  ])('%j', (text, wanted) => expect(read(text)).toEqual(wanted));

  test('day and month are told by the file or asked for, never guessed', () => {
    expect(read('03/04/2026\n05/05/2026')).toEqual(['2026-05-05', 'Fri 3 Apr 2026 or Wed 4 Mar 2026?']);
    expect(read('03/04/2026', 'dmy')).toEqual(['2026-04-03']);
    expect(read('03/04/2026', 'mdy')).toEqual(['2026-03-04']);
    expect(read('03/04/2026\n12/25/2026')).toEqual(['2026-03-04', '2026-12-25']);
    expect(read('Date (DD/MM/YYYY)\n03/04/2026')).toEqual(['2026-04-03']);
    expect(read('03/04/2026\n25.12.2026').at(-1)).toMatch(/ or /);
    expect(read('03/04/2026\n12/25/2026\n26/12/2026').at(-1)).toMatch(/ or /);
    expect(read('03/04/2026\n12/25/2026', 'dmy').at(-1)).toMatch(/line 1: .*can only be mdy/);
  });

  test.each([
    ['Date,Name\nsoon,Party\n2026-12-25,A', 'line 2: "soon, Party" has no date'],
    ['2026-12-25,"A\nB"\n\nEaster Monday', 'line 4: "Easter Monday" has no date'],
    ['31.04.2026\n2026-12-25', 'line 1: "31.04.2026" does not exist'],
    ['1 May\n2026-12-25', 'line 1: "1 May" has no date'],
    ['24-26 Dec 2026 Break', 'line 1: "24-26 Dec 2026 Break" seems to be a range'],
    ['3 Aug - 14 Aug 2026', 'seems to be a range'],
    ['2026-01-01, 2026-12-25', 'may be two days or a range'],
    ['2026-08-14 to 2026-08-03', 'ends before it starts'],
    ['Start,End\n2026-08-03,2026-08-04\n2026-09-03,open', 'line 3: "2026-09-03, open" has an end that is not a date'],
    ['2026-12-24T23:00:00Z', 'depends on the zone'],
    ['46381,Christmas', 'line 1: "46381, Christmas" has no date, but perhaps a spreadsheet'],
    ['2026-05-01,"open\n2026-12-25,B', 'has a quote that is not closed'],
    ['1969-12-25', 'outside the supported years'],
  ])('the unreadable row of %j is named', (text, message) => expect(read(text).at(-1)).toContain(message));
});

describe('calendars', () => {
  test.each([
    [
      'DTSTART;VALUE=DATE:20261225\nDTEND;VALUE=DATE:20261227\nSUMMARY;LANGUAGE=en:A\\, \n B',
      ['2026-12-25 2026-12-26 A, B'],
    ],
    ['DTSTART:20261225\nDTEND:20261225\nRRULE:', ['2026-12-25']],
    ['dtstart:20260803\nduration:P2W', ['2026-08-03 2026-08-16']],
    ['DTSTART:20261224T230000Z\nDTEND:20261225T230000Z', ['2026-12-25']],
    ['DTSTART;TZID="(UTC+01:00) Berlin":20261224T120000\nDTEND;TZID=X:20261224T180000', ['2026-12-24']],
    ['DTSTART:19001122\nRRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', ['2026-11-26', '2027-11-25']],
    ['DTSTART:20200501\nRRULE:FREQ=YEARLY\nEXDATE:20260501\nRDATE:20260504', ['2026-05-04', '2027-05-01']],
    ['DTSTART:20261225\nBEGIN:VALARM\nDURATION:P9D\nSUMMARY:Ring\nEND:VALARM', ['2026-12-25']],
    ['SUMMARY:A\nDTSTART:20260431', [expect.stringMatching(/^line 2: The event "A" cannot be read.*does not exist/)]],
    ['SUMMARY:A', ['line 2: The event "A" cannot be read. It has no DTSTART.']],
  ])('%j', (event, wanted) => expect(read(calendar(event))).toEqual(wanted));

  test('an occurrence may be moved or cancelled', () => {
    const events = [
      'DTSTART:20200501\nRRULE:FREQ=YEARLY',
      'RECURRENCE-ID:20260501\nDTSTART:20260504',
      'RECURRENCE-ID:20270501\nSTATUS:CANCELLED',
    ];
    expect(read(calendar(...events.map((event) => `UID:a\n${event}`)))).toEqual(['2026-05-04']);
  });

  test('a cut-off file is named', () => {
    expect(read('BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20261225')).toEqual([expect.stringContaining('cut off')]);
  });
});

test('refuses a file without dates, or past the limit', () => {
  expect(() => read('Name\nChristmas')).toThrow('no dates');
  expect(() => read('2026-12-25 '.repeat(200_000))).toThrow('the limit is 50,000 holidays');
  expect(() => read('2026-12-25\n'.repeat(50_001))).toThrow('the limit is 50,000 holidays');
});

test.each([
  SHEET,
  calendar('SUMMARY:A\nDTSTART:20200501\nDTEND:20200503\nRRULE:FREQ=YEARLY;BYMONTH=5;BYDAY=1MO\nEXDATE:20260504'),
])('a damaged file gives valid holidays or a clear error %#', (text) => {
  const design = { format: 'schedule-designer', version: 1, system: settings };
  fc.assert(
    fc.property(damaged(text), (bytes) => {
      try {
        const { holidays } = readHolidayFile(bytes, system);
        expect(readSystem(withHolidays(design, system.holidays, holidays).system).problems).toEqual([]);
      } catch (error) {
        expect(error).toBeInstanceOf(DesignError);
      }
    }),
    seeded(500),
  );
});

test('adding skips what is there, and removing cuts a range', () => {
  const shutdown = { date: '2026-08-03', until: '2026-08-14', name: 'Shutdown' };
  const design = { format: 'schedule-designer', version: 1, system: { ...settings, holidays: [shutdown] } };
  const day = (text) => ({ first: parseDate(text), last: parseDate(text) });
  const added = withHolidays(design, readSystem(design.system).holidays, [day('2026-08-05'), day('2026-01-01')]);
  expect(added.system.holidays).toEqual(['2026-01-01', shutdown]);
  expect(withoutHolidays(design, day('2026-08-04')).system.holidays).toEqual([
    { date: '2026-08-03', name: 'Shutdown' },
    { ...shutdown, date: '2026-08-05' },
  ]);
});
