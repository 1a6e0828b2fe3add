import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSystem } from '../../../../engine/design/system';
import { DesignError } from '../../../../engine/support/errors';
import { formatDate, parseDate } from '../../../../engine/time/dateTimeText';
import { seeded } from '../../../../testing/designs';
import { damaged, ENCODINGS } from '../../../../testing/files';
import { workbook } from '../../../../testing/workbook';
import { readHolidayFile, withFoundDays } from './index';
import { byKind, withHolidays, withoutHolidays } from './spans';

const settings = { startDateTime: '2026-03-01T00:00', timezone: 'Europe/Berlin' };
const system = readSystem(settings);

async function read(content, choices?) {
  const { rows, questions } = await readHolidayFile(content, system, choices);
  const { holidays, extraWorkdays } = byKind(rows.flatMap(({ results }) => results));
  const inWords = ({ first, last, name }) =>
    [formatDate(first), last > first && formatDate(last), name].filter(Boolean).join(' ');
  return [
    ...holidays.map(inWords),
    ...extraWorkdays.map((span) => `work ${inWords(span)}`),
    ...rows.filter(({ status }) => status === 'fault').map(({ line, message }) => `line ${line}: ${message}`),
    ...questions.map(({ text, answers }) => `${text} ${answers.map(({ label }) => label).join(' or ')}?`),
  ];
}

/** What each answer to the first question gives. */
async function answered(content) {
  const [{ answers }] = (await readHolidayFile(content, system)).questions;
  return Promise.all(answers.map(async ({ choices }) => (await read(content, choices)).join(', ')));
}

const calendar = (...events) =>
  `BEGIN:VCALENDAR\n${events.map((event) => `BEGIN:VEVENT\n${event}\nEND:VEVENT\n`).join('')}END:VCALENDAR\n`;
const SHEET =
  'Feiertage 2026;;\n;;\nArt;Feiertag;Datum\nfrei;Tag der Arbeit;01.05.2026\n\nfrei;"Größe; 5 €";25.12.2026\n';

describe('lists', () => {
  test.each(Object.keys(ENCODINGS))('in %s', async (name) => {
    expect(await read(ENCODINGS[name](SHEET))).toEqual(['2026-05-01 Tag der Arbeit', '2026-12-25 Größe; 5 €']);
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
  ])('with the date %s', async (date) => {
    for (const text of [
      `${date} Christmas`,
      `Christmas: ${date}`,
      `${date},Christmas`,
      `Name\tDate\nChristmas\t${date}`,
    ])
      expect(await read(text)).toEqual(['2026-12-25 Christmas']);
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
    ['24-26 Dec 2026 Break', ['2026-12-24 2026-12-26 Break']],
    ['3 Aug - 14 Aug 2026', ['2026-08-03 2026-08-14']],
    ['3.-14.8.2026 Ferien', ['2026-08-03 2026-08-14 Ferien']],
    ['Winter: 21 December to 1 January 2027', ['2026-12-21 2027-01-01 Winter']],
    ['Dec 21, 2026 - Jan 1 Winter', ['2026-12-21 2027-01-01 Winter']],
    ['Stop: Monday, August 3 – Friday, August 14, 2026', ['2026-08-03 2026-08-14 Stop']],
    ['Fermeture du 3 au 14 août 2026', ['2026-08-03 2026-08-14 Fermeture']],
    ['24, 28 and 31 December 2026', ['2026-12-24', '2026-12-28', '2026-12-31']],
    ['24, 28 December 2026', ['2026-12-24', '2026-12-28']],
    ['1, 24 Dec 2026, A\n2, 28 Dec 2026, B', ['2026-12-24 A', '2026-12-28 B']],
    ['24/26 Dec 2026', ['2026-12-24', '2026-12-26']],
    ['2026年10月1日至7日 放假', ['2026-10-01 2026-10-07 放假']],
    ['3 maja 2026 Święto', ['2026-05-03 Święto']],
    ['Good Friday April 3, 2026', ['2026-04-03 Good Friday']],
    ['2026-04-06 Lundi de Pâques', ['2026-04-06 Lundi de Pâques']],
    ['26.12.2026 - 2. Weihnachtstag', ['2026-12-26 2. Weihnachtstag']],
    ['Fête du 8 mai: 8 mai 2026', ['2026-05-08 Fête du 8 mai']],
    ['2026-05-04 Early May bank holiday', ['2026-05-04 Early May bank holiday']],
    ['2026-12-24T23:00:00Z', ['2026-12-25']],
    ['Fri 03/04/2026\n05/06/2026', ['2026-04-03', '2026-06-05']],
    ['Holidays 2026\n1 May A\nHolidays 2027\nJanuary\n1 Jan B', ['2026-05-01 A', '2027-01-01 B']],
    ['Holiday,2026,2027\nA,1 May,3 May\nB,-,25 Dec', ['2026-05-01 A', '2027-05-03 A', '2027-12-25 B']],
    ['Date,Name\n2026-12-25,A\nSource: HR, 5 January 2026', ['2026-12-25 A']],
    ['1. 01.05.2026 A\n2. 24.12.2026 12:00-18:00 B', ['2026-05-01 A', '2026-12-24 B']],
    ["['26-Jan-2026', '26-Feb-2026', '14-Mar-2026']", ['2026-01-26', '2026-02-26', '2026-03-14']],
    ['```json\n["2026-12-25"]\n```', ['2026-12-25']],
    ['Y,M,D,Name,Days\n2026,8,3,A,12', ['2026-08-03 2026-08-14 A']],
    ['2026-12-25 A\nLast updated: 5 January 2026\n* if on a Sunday', ['2026-12-25 A']],
    ['1969-12-30 to 1970-01-02\n1969-01-01', ['1970-01-01 1970-01-02']],
    ['Start,End\n2026-08-03 00:00,2026-08-15 00:00', ['2026-08-03 2026-08-14']],
    [
      'Start,End\n2026-08-03 00:00,2026-08-14 00:00\n2026-12-25 00:00,2026-12-25 00:00',
      ['2026-08-03 2026-08-14', '2026-12-25'],
    ],
    [
      'Start,End\n2026-08-03 00:00,2026-08-15 00:00\n2026-12-24 08:00,2026-12-24 17:00',
      ['2026-08-03 2026-08-14', '2026-12-24'],
    ],
    ['date,isOffDay\n2026-10-01,true\n2026-10-10,false\n2026-10-12,false', ['2026-10-01', 'work 2026-10-10']],
    ['date,is_workday\n2026-10-01,0\n2026-10-10,1', ['2026-10-01', 'work 2026-10-10']],
    ['date,holiday\n2026-01-01,1\n2026-01-02,0\n2026-01-03,0\n2026-01-04,0', ['2026-01-01']],
    ['date,type\n2026-10-01,holiday\n2026-10-10,workday', ['2026-10-01 holiday', 'work 2026-10-10 workday']],
    [
      '2026-10-01 Non-working day\n2026-10-10 Working Saturday',
      ['2026-10-01 Non-working day', 'work 2026-10-10 Working Saturday'],
    ],
    ['{"2026-12-25": "A", "2026-12-26": {"name": "B"}}', ['2026-12-25 A', '2026-12-26 B']],
    ['{"updated": "2026-01-05", "days": ["2026-12-25"]}', ['2026-12-25']],
    ['{"A": {"datum": "2026-12-25", "hinweis": ""}}', ['2026-12-25 A']],
    ['{"holidays": [{"name": "A", "date": {"iso": "2026-12-25"}}]}', ['2026-12-25 A']],
    [
      '[{"startDate": "2026-08-03", "endDate": "2026-08-14", "name": [{"language": "EN", "text": "A"}]}]',
      ['2026-08-03 2026-08-14 A'],
    ],
    ['{"holidays": {"2026-10-01": "A"}, "workdays": {"2026-10-10": "B"}}', ['2026-10-01 A', 'work 2026-10-10 B']],
    [
      'Date,Days\n2026-08-03,2.0\n2026-09-07,"3,00"\n2026-10-05,1 day',
      ['2026-08-03 2026-08-04', '2026-09-07 2026-09-09', '2026-10-05'],
    ],
    ['year,month,day\n2026.0,8.0,3.0', ['2026-08-03']],
    [
      '2026-12-25 Fri A\n2026-12-26 [Saturday] B\nC (Sunday) 27 Dec 2026',
      ['2026-12-25 A', '2026-12-26 B', '2026-12-27 C'],
    ],
    ['25.12.2026 Freitag A\n26.12.2026 Samstag B', ['2026-12-25 A', '2026-12-26 B']],
    ['2026-04-03 Viernes Santo\n2026-04-06 Easter Monday', ['2026-04-03 Viernes Santo', '2026-04-06 Easter Monday']],
    ['Date,Name,Location\n2026-01-01,A,https://x.test/a|b\n2026-01-01,A,https://x.test/c', ['2026-01-01 A']],
    [
      '2026-10-10,Jour travaillé − pont\n2026-10-17,Día no laborable',
      ['2026-10-17 Día no laborable', 'work 2026-10-10 Jour travaillé − pont'],
    ],
    [
      'date,name,month,bunting\n2026-01-01,A,Jan,true\n2026-01-06,B,Jan,false\n2026-08-15,C,Aug,true',
      ['2026-01-01 A', '2026-01-06 B', '2026-08-15 C'],
    ],
    [
      'date,name,x\n2026-10-01,A,休\n2026-10-02,A,休\n2026-10-10,A,班',
      ['2026-10-01 A', '2026-10-02 A', 'work 2026-10-10 A'],
    ],
    ['date,name,memo\n2026-10-03,A,10月1日至7日休息。9月20日（周日）、10月10日（周六）上班。', ['2026-10-03 A']],
    ['{"title": "补班日历", "days": [{"date": "2026-10-03", "name": "A"}]}', ['2026-10-03 A']],
    ['sep=;\n2026-12-25;"Two\nlines"', ['2026-12-25 Two\nlines']],
  ])('%j', async (text, wanted) => expect(await read(text)).toEqual(wanted));

  test('day and month are told by the file or asked for, never guessed', async () => {
    expect(await read('03/04/2026\n05/05/2026')).toEqual([
      '2026-05-05',
      'Day and month cannot be told apart in "03/04/2026". Fri 3 Apr 2026 (day first) or Wed 4 Mar 2026 (month first)?',
    ]);
    expect(await read('03/04/2026', { dateOrder: 'dmy' })).toEqual(['2026-04-03']);
    expect(await read('03/04/2026', { dateOrder: 'mdy' })).toEqual(['2026-03-04']);
    expect(await read('03/04/2026\n12/25/2026')).toEqual(['2026-03-04', '2026-12-25']);
    expect(await read('Date (DD/MM/YYYY)\n03/04/2026')).toEqual(['2026-04-03']);
    expect((await read('03/04/2026\n25.12.2026')).at(-1)).toMatch(/ or /);
    expect((await read('03/04/2026\n12/25/2026\n26/12/2026')).at(-1)).toMatch(/ or /);
    expect((await read('03/04/2026\n12/25/2026', { dateOrder: 'dmy' })).at(-1)).toMatch(/line 1: .*can only be mdy/);
  });

  test.each([
    ['Date,Name\nsoon,Party\n2026-12-25,A', 'line 2: "soon, Party" has no date'],
    ['2026-12-25,"A\nB"\n\nEaster Monday', 'line 4: "Easter Monday" has no date'],
    ['31.04.2026\n2026-12-25', 'line 1: "31.04.2026" does not exist'],
    ['2026-01-01, 2026-12-25', 'may be two days or a range'],
    ['2026-08-14 to 2026-08-03', 'ends before it starts'],
    ['Start,End\n2026-08-03,2026-08-04\n2026-09-03,open', 'line 3: "2026-09-03, open" has an end that is not a date'],
    ['46381,Christmas', 'line 1: "46381, Christmas" has no date, but perhaps a spreadsheet'],
    ['Mon 25 Dec 2026', 'says Monday, but the date is Fri 25 Dec 2026'],
    ['2026-12-25;Montag;A', 'says Monday'],
    ['Stop 3 jusque 14 août 2026', '"3" may be part of a date'],
    ['Week 3 - 14 August 2026', '"3" may be part of a date'],
    ['Stop from July to 14 August 2026', '"July" may be part of a date'],
    ['Closed until 14 August 2026', 'may be part of a date'],
    ['2026-08-03 - 14', 'may be part of a date'],
    ['2026-08-03 Stop for 2 weeks', '"2" may be part of a date'],
    ['2026-08-03;Stop until 14 August', 'has a date in its name'],
    ['2026\n25 Dec A\n1 Jan B', 'may be in 2026 or in the year after'],
    ['2026/27\n25 Dec A', 'has no year'],
    ['26/12/25\n26/01/01', 'may have its year first'],
    ['2026-01-01\n2026-04-14,15,16', 'may be another day'],
    ['2569-01-01', 'Buddhist era'],
    ['2026-08-03/14', '"14" may be part of a date'],
    ['Closed from 14 August 2026', '"from" may be part of a date'],
    ['Jahr;Monat;Tag;Bis\n2026;8;3;14', 'has an end that is not a date'],
    ['Month,Day,Year\nJan,1,2026\nAug,03-07,2026', 'line 3: "Aug, 03-07, 2026" has no date'],
    ['2026-12-25 A\nEaster Monday: to be confirmed', 'line 2'],
    ['25.12.69\n25.12.70', 'either century'],
    ['2026-12-24T18:30:00Z', 'depends on the zone'],
    ['2026-05-01,"open\n2026-12-25,B', 'has a quote that is not closed'],
  ])('the unreadable row of %j is named', async (text, message) =>
    expect((await read(text)).at(-1)).toContain(message),
  );
});

describe('questions', () => {
  const NAGER = [
    { date: '2026-01-01', name: 'A', global: true, counties: null },
    { date: '2026-01-06', name: 'B', global: false, counties: ['DE-BW', 'DE-BY'] },
    { date: '2026-08-15', name: 'C', global: false, counties: ['DE-BY'] },
  ];
  const division = (date) => ({ events: [{ title: 'A', date, bunting: true }] });
  const [A, B, C] = ['2026-01-01 A', '2026-01-06 B', '2026-08-15 C'];

  test.each([
    [JSON.stringify(NAGER), [`${A}, ${B}`, `${A}, ${B}, ${C}`, A, `${A}, ${B}, ${C}`]],
    [
      JSON.stringify({ england: division('2026-01-01'), scotland: division('2026-01-02') }),
      [A, '2026-01-02 A', `${A}, 2026-01-02 A`],
    ],
    [
      'date,name,zones\n2026-01-01,A,east|west\n2026-01-06,B,east\n2026-08-15,C,west',
      [`${A}, ${B}`, `${A}, ${C}`, `${A}, ${B}, ${C}`],
    ],
    ['date,name,type\n2026-01-01,A,Public\n2026-01-06,B,Observance', [A, B, `${A}, ${B}`]],
    ['date,name,paid\n2026-01-01,A,yes\n2026-01-06,B,no', [A, B, `${A}, ${B}`]],
    [
      'Date,Observed\n2026-07-04,2026-07-06',
      ['2026-07-04 2026-07-06', '2026-07-04, 2026-07-06', '2026-07-04', '2026-07-06'],
    ],
    [
      'Start,End\n2026-01-01,2026-01-02\n2026-05-01,2026-05-02',
      ['2026-01-01 2026-01-02, 2026-05-01 2026-05-02', '2026-01-01, 2026-05-01'],
    ],
    [
      '[{"start": "2026-10-01", "end": "2026-10-07", "comp": ["2026-10-10"]}]',
      ['2026-10-01 2026-10-07, 2026-10-10', '2026-10-01 2026-10-07, work 2026-10-10', '2026-10-01 2026-10-07'],
    ],
    ['date,name,BW,BY,BE\n2026-01-01,A,x,x,x\n2026-01-06,B,x,x,', [`${A}, ${B}`, `${A}, ${B}`, A, `${A}, ${B}`]],
    ['2026-01-01,A,England\n2026-01-01,A,Scotland\n2026-01-06,B,Scotland', [A, `${A}, ${B}`, `${A}, ${B}`]],
    ['date,name,Werk\n2026-01-01,A,Nord\n2026-01-06,B,Süd\n2026-08-15,C,Nord', [`${A}, ${C}`, B, `${A}, ${B}, ${C}`]],
    ['date,name,country\n2026-01-01,A,NA\n2026-01-06,B,DE', [A, B, `${A}, ${B}`]],
    ['date,name,state\n2026-01-01,A,NA\n2026-01-06,B,Bavaria', [`${A}, ${B}`, A, `${A}, ${B}`]],
    [
      'date,name,Durée\n2026-01-01,A,1\n2026-01-06,B,1\n2026-08-15,C,2',
      [`${A}, ${B}, 2026-08-15 2026-08-16 C`, `${A}, ${B}`, C, `${A}, ${B}, ${C}`],
    ],
    [
      '2026-05-15,Most\n2026-05-23,Náhrada za 15.5.\n2026-08-15,Fête du 15 août',
      [
        '2026-05-15 Most, 2026-08-15 Fête du 15 août, work 2026-05-23 Náhrada za 15.5.',
        '2026-05-15 Most, 2026-05-23 Náhrada za 15.5., 2026-08-15 Fête du 15 août',
      ],
    ],
    [
      calendar(
        'DTSTART:20260101\nSUMMARY:A\nDESCRIPTION:Feiertag',
        'DTSTART:20260106\nSUMMARY:B\nDESCRIPTION:Feiertag in Baden-Württemberg\\, Bayern',
        'DTSTART:20260815\nSUMMARY:C\nDESCRIPTION:Feiertag in Bayern und Saarland. Mehr dazu folgt.',
      ),
      [`${A}, ${B}`, `${A}, ${B}, ${C}`, `${A}, ${C}`, A, `${A}, ${B}, ${C}`],
    ],
    [
      calendar(
        'DTSTART:20260101\nSUMMARY:A\nDESCRIPTION:National holiday - The year begins.',
        'DTSTART:20260106\nSUMMARY:B\nDESCRIPTION:State holiday - Kept here\\, and there.',
        'DTSTART:20260815\nSUMMARY:C\nDESCRIPTION:National holiday - A feast.',
      ),
      [`${A}, ${C}`, B, `${A}, ${B}, ${C}`],
    ],
    [
      'date,name,Details\n2026-01-01,A,\n2026-01-06,B,"Bayern, Sachsen"\n2026-08-15,C,Bayern',
      [`${A}, ${B}, ${C}`, `${A}, ${B}`, A, `${A}, ${B}, ${C}`],
    ],
    ['1 Jan A', [A, '2027-01-01 A']],
    [
      calendar(
        'DTSTART:20260101\nSUMMARY:A\nDESCRIPTION:Public holiday',
        'DTSTART:20260106\nSUMMARY:B\nDESCRIPTION:Observance\\nTo hide…',
      ),
      [A, B, `${A}, ${B}`],
    ],
  ])('each answer settles %j', async (text, wanted) => expect(await answered(text)).toEqual(wanted));

  test.each([
    ['1 Janury 2026;New Year\n25 Dec 2026;Xmas', 1],
    ['1 Janury 2026 New Year\n25 Dec 2026 Xmas', 1],
    ['Janury 1, 2026: New Year\nDec 25, 2026: Xmas', 1],
    ['01.01.226;New Year\n25.12.2026;Xmas', 1],
    ['20261301;New Year\n20261225;Xmas', 1],
    ['TBD;Outing\n25.12.2026;Xmas', 1],
    ['1 Jan 2026 New Year\n1 Mya 2026 Labour Day\n25 Dec 2026 Xmas', 2],
    ['25 Dec 2026 Xmas\n31 Dce 2026 the last day of the year', 2],
  ])('a mistyped date is no heading or footer in %j', async (text, line) => {
    const found = await read(text);
    expect(found).toContain('2026-12-25 Xmas');
    expect(found.at(-1)).toMatch(new RegExp(`^line ${line}: .* has no date that can be read`));
  });

  test.each([
    'Term 1, 2026\nDec 25, 2026: Xmas',
    '12 holidays 2026\n25 Dec 2026;Xmas',
    'Depot 2 2026\n2026-12-25;Xmas',
    '4.2.1 Days off\n25.12.2026;Xmas',
  ])('numbers do not make a date of the heading in %j', async (text) => {
    expect(await read(text)).toEqual(['2026-12-25 Xmas']);
  });

  test('a chosen year wins over a title', async () => {
    expect(await read('Office list, 2025 edition\n1 Jan A', { year: 2026 })).toEqual([A]);
  });

  test('of several sheets, one is chosen', async () => {
    const bytes = workbook({ One: [[{ days: 46_023 }, 'A']], Two: [['6 Jan 2026', 'B']] });
    expect(await answered(bytes)).toEqual([A, B]);
  });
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
    ['DTSTART:20260703\nRRULE:FREQ=WEEKLY;UNTIL=20260709T220000Z', ['2026-07-03', '2026-07-10']],
    ['DTSTART:20260703\nRRULE:FREQ=WEEKLY;UNTIL=20260709T235959Z', ['2026-07-03']],
    ['DTSTART:19000501\nRRULE:FREQ=YEARLY;UNTIL=20261231', ['2026-05-01']],
    ['DTSTART:19550101\nRDATE:19560101,20260101', ['2026-01-01']],
    ['DTSTART:20260105\nRDATE;VALUE=PERIOD:20260803T000000/P3D', ['2026-01-05', '2026-08-03 2026-08-05']],
    ['DTSTART:20260322T000000\nDTEND:20260323T000000\nRRULE:FREQ=WEEKLY;COUNT=2', ['2026-03-22', '2026-03-29']],
    ['DTSTART;TZID=Asia/Tokyo:20260504T000000\nDTEND;TZID=Asia/Tokyo:20260505T000000', ['2026-05-04']],
    ['DTSTART:20260720T140000Z\nDTEND:20260901', ['2026-07-20 2026-08-31']],
    ['DTSTART:20261010\nSUMMARY:补班', ['work 2026-10-10 补班']],
    ['SUMMARY:A', ['line 2: The event "A" cannot be read. It has no DTSTART.']],
  ])('%j', async (event, wanted) => expect(await read(calendar(event))).toEqual(wanted));

  test('an occurrence may be moved or cancelled', async () => {
    const events = [
      'DTSTART:20200501\nRRULE:FREQ=YEARLY',
      'RECURRENCE-ID:20260501\nDTSTART:20260504',
      'RECURRENCE-ID:20270501\nSTATUS:CANCELLED',
    ];
    expect(await read(calendar(...events.map((event) => `UID:a\n${event}`)))).toEqual(['2026-05-04']);
  });

  test('events are read without their calendar', async () => {
    expect(await read('BEGIN:VEVENT\nDTSTART:20261225\nEND:VEVENT')).toEqual(['2026-12-25']);
  });

  test('a cut-off file is named', async () => {
    expect(await read('BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20261225')).toEqual([
      expect.stringContaining('cut short'),
    ]);
  });
});

describe('workbooks', () => {
  test('a merged cell counts in each row and column, and a merged title once', async () => {
    const cells = [
      ['Holidays 2026'],
      ['Date', 'Name', 'North', 'South'],
      ['1 May', 'A', 'x'],
      ['4 May', '', '', 'x'],
      ['5 May', 'B', 'x'],
    ];
    const bytes = workbook({ S: { rows: cells, merged: ['A1:D1', 'C3:D3', 'B3:B4'] } });
    expect(await read(bytes, { roles: { South: 'holiday' } })).toEqual(['2026-05-01 A', '2026-05-04 A']);
  });

  test('blank rows that are only styled do not count towards the limit', async () => {
    const sheet = (cell) => ({
      rows: [[{ days: 46_023 }]],
      more: Array.from({ length: 200_000 }, (_, index) => `<row r="${index + 2}">${cell}</row>`).join(''),
    });
    expect(await read(workbook({ S: sheet('<c s="1"/>') }))).toEqual(['2026-01-01']);
    await expect(read(workbook({ S: sheet('<c><v>1</v></c>') }))).rejects.toThrow('the limit is 200,000 rows');
  });
});

test('refuses a file that is empty, no workbook, or past the limit', async () => {
  await expect(read('\n')).rejects.toThrow('no dates');
  await expect(read(workbook({ A: [['x']] }).slice(0, 200))).rejects.toThrow('not an .xlsx workbook');
  await expect(read('2026-12-25 '.repeat(50_001))).rejects.toThrow('the limit is 50,000 holidays');
  await expect(read('x\n'.repeat(200_001))).rejects.toThrow('the limit is 200,000 rows');
});

test.each([
  SHEET,
  '2026\nStop: Mon 3 Aug to Fri 14 Aug\n24, 28 and 31 Dec 2026\n2026年10月1日至7日\nSource: us',
  'start,end,days,off,state\n2026-10-01T00:00Z,2026-10-03T22:00:00Z,2,1,a|b\n10/10/26,,1,0,',
  '{"a": {"year": 2026, "days": [{"date": "2026-12-25", "name": ["A"], "off": true}], "2026-01-01": "B"}}',
  calendar('SUMMARY:A\nDTSTART:20200501\nDTEND:20200503\nRRULE:FREQ=YEARLY;BYMONTH=5;BYDAY=1MO\nEXDATE:20260504'),
])('a damaged file gives valid holidays or a clear error %#', async (text) => {
  const design = { format: 'schedule-designer', version: 1, system: settings };
  await fc.assert(
    fc.asyncProperty(damaged(text), async (bytes) => {
      const reading = await readHolidayFile(bytes, system).catch(
        (error) => void expect(error).toBeInstanceOf(DesignError),
      );
      const found = reading?.rows.flatMap(({ results }) => results) ?? [];
      expect(readSystem(withFoundDays(design, system, found).system).problems).toEqual([]);
    }),
    seeded(200),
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
