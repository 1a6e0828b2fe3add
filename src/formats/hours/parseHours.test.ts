import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDesign } from '../../engine';
import { writePeriod } from '../../engine/edit/hours/periods';
import { mutations, seeded } from '../../testing/designs';
import { kindOf } from '../fileKinds';
import { parseHours } from './parseHours';
import { readHours } from './readHours';
import { sayHours, storedHours } from './storedHours';
import { understood } from './understood';

const brief = (text) =>
  parseHours(text)
    .periods.map(writePeriod)
    .map(({ days = 'all', from, to, season, value, name }) =>
      [days, `${from}-${to}`, season && Object.values(season), value, name]
        .filter((part) => part !== undefined)
        .join(' '),
    )
    .join('; ');

/** The line that the block is shown as. */
const shown = (text) => sayHours(storedHours(parseHours(text))).line;

function refusalOf(text) {
  try {
    parseHours(text);
  } catch (error) {
    return error;
  }
}

test.each([
  ['Mon–Fri 8-18', '1,2,3,4,5 08:00-18:00'],
  ['mo-th 7-12, 13-18, fri 7 to 15', '1,2,3,4 07:00-12:00; 1,2,3,4 13:00-18:00; 5 07:00-15:00'],
  ['Monday through Wednesday: 8.30 - 17:15', '1,2,3 08:30-17:15'],
  ['Fri-Mon 2200-0600', '1,5,6,0 22:00-06:00'],
  ['Tues, Thurs & Sundays 9am-noon', '2,4,0 09:00-12:00'],
  ['9-5pm weekdays, 1-5 p.m. weekends', '1,2,3,4,5 09:00-17:00; 6,0 13:00-17:00'],
  ['Sat 22-6\nSun 18-midnight', '6 22:00-06:00; 0 18:00-24:00'],
  [
    'Mo-Fr 08:00-12:00,13:00-17:30; Sa,PH 08:00-12:00',
    '1,2,3,4,5 08:00-12:00; 1,2,3,4,5 13:00-17:30; 6 08:00-12:00; holiday 08:00-12:00',
  ],
  ['24/7; Sun closed', '1,2,3,4,5,6 00:00-24:00'],
  ['all day 15 Oct-15 Apr', 'all 00:00-24:00 10-15,04-15'],
  ['Oct 15 - Apr 15 8-12', 'all 08:00-12:00 10-15,04-15'],
  ['Nov-Mar 8-12', 'all 08:00-12:00 11-01,03-31'],
  ['all day in February', 'all 00:00-24:00 02-01,02-29'],
  ['Aug 8-12', 'all 08:00-12:00 08-01,08-31'],
  ['Mon 8-12, 13-18 Aug', '1 08:00-12:00 08-01,08-31; 1 13:00-18:00 08-01,08-31'],
  ['8-12 Jul, 9-13 Aug', 'all 08:00-12:00 07-01,07-31; all 09:00-13:00 08-01,08-31'],
  ['Mon 6-8 = 21, 8-17 = 0,5', '1 06:00-08:00 21; 1 08:00-17:00 0.5'],
  [
    '7-22 = 0.29 "Shoulder"; workdays 14-20 Nov–Mar = 0.58 “Peak”',
    'all 07:00-22:00 0.29 Shoulder; workday 14:00-20:00 11-01,03-31 0.58 Peak',
  ],
  [' ', ''],
])('reads %j', (text, periods) => expect(brief(text)).toBe(periods));

test.each([
  ['Mon-Fri 9-17; Fri 9-13', 'Mon–Thu 9–17; Fri 9–13'],
  ['Mon-Fri 9-17 Fri 9-13', 'Mon–Thu 9–17; Fri 9–13'],
  ['Mo-Fr 09:00-17:00, We 18:00-20:00', 'Mon–Fri 9–17, Wed 18–20'],
  ['Mon-Fri 9-17; Thu 18-20 instead', 'Mon, Tue, Wed, Fri 9–17; Thu 18–20'],
  ['Mon-Fri 8-18 = 21; Fri 9-13 = 18', 'Mon–Fri 8–18 = 21; Fri 9–13 = 18'],
  ['Mon-Fri 8-18 = 21; holidays off; Sat 9-13 = 18', 'Mon–Fri 8–18 = 21; Sat 9–13 = 18; holidays off'],
  ['workdays 8-18; Fri off', 'Workdays 8–18; Fri off instead'],
  ['workdays 8-18; Sat 19-22', 'Workdays 8–18, Sat 19–22'],
  ['8-18 Mon-Fri, Sat 9-13', 'Mon–Fri 8–18; Sat 9–13'],
  ['Mon-Fri 8-18, 9-13 Sat', 'Mon–Fri 8–18; Sat 9–13'],
  ['8-12, 13-18 Mon-Fri 9-13 Sat', 'Mon–Fri 8–12, 13–18; Sat 9–13'],
  ['9am-5pm Mon-Fri, Sat and Sun closed', 'Mon–Fri 9–17'],
  ['Open daily 9-17, closed Sun', 'Mon–Sat 9–17'],
  ['Mon-Fri 9-17, Sat 9-13, closed Aug', 'Mon–Fri 9–17; Sat 9–13; 1 Aug–31 Aug off'],
  ['Monday\n9 AM–5 PM\nTuesday\tOpen 24 hours\nSunday: Closed', 'Mon 9–17; Tue all day'],
  ['Mo-Do 8.30-16 Uhr; Sa/So 10h-14h30', 'Mon–Thu 8:30–16; Sat, Sun 10–14:30'],
  ['9-17; Jul 23-Jan 3: 10-12; Aug 01-15: 10:00-11:00 open', 'Every day 9–17; 23 Jul–3 Jan 10–12; 1 Aug–15 Aug 10–11'],
  ['Su,PH 10-14, Mo-Fr 9-17', 'Sun and holidays 10–14, Mon–Fri 9–17'],
  ['9-17; 24 and 31 Dec off; Jan 1 & 6 off', 'Every day 9–17; 24 Dec off; 31 Dec off; 1 Jan off; 6 Jan off'],
  ['9-17; 24 Dec 2026 Thu 9-12', 'Every day 9–17; 24 Dec 2026 Thu 9–12'],
  ['Fr 22:00-26:00', 'Fri 22–2'],
  ['Mo-Fr 8-18; Mo-Fr 12-13 off', 'Mon–Fri 8–12, 13–18'],
  ['Mo-Fr 8-18, closed 12-13', 'Mon–Fri 8–12, 13–18'],
  ['Mo-Fr 8-18; Aug 12:00-14:00 off', 'Mon–Fri 8–18; 1 Aug–31 Aug Mon–Fri 8–12, 14–18'],
  ['24/7; 22-6 off', 'Every day 6–22'],
  ['Fri 22-6; Sat 2-3 off', 'Fri 22–24; Sat 0–2, 3–6'],
  ['Mo-Sa 9-18; Su,PH 10-14', 'Mon–Sat 9–18; Sun 10–14; holidays 10–14'],
  ['Mo-Fr 9-17; PH off; Dec 24 9-12', 'Mon–Fri 9–17; holidays off; 24 Dec 9–12'],
  ['Mo-Fr 9-17; Dec 24,31 off', 'Mon–Fri 9–17; 24 Dec off; 31 Dec off'],
  ['9-17; Dec 24-26 off; Aug 01-15 10:00-12:00', 'Every day 9–17; 24 Dec–26 Dec off; 1 Aug–15 Aug 10–12'],
  ['9-17; closed 3-14 Aug 2027', 'Every day 9–17; 3 Aug 2027–14 Aug 2027 off'],
  ['9-17; 2027 Dec 24-Jan 02 off', 'Every day 9–17; 24 Dec 2027–2 Jan 2028 off'],
  ['9-17; Wed 2027-03-10 "Audit" 0900-1200', 'Every day 9–17; 10 Mar 2027 "Audit" 9–12'],
  ['9-17; 24.12. off; 25th Dec off "Christmas"', 'Every day 9–17; 24 Dec off; 25 Dec "Christmas" off'],
  ['9-17; Nov Th[4] off', 'Every day 9–17; 4th Thu of Nov off'],
  ['Mar Su[-1]-Oct Su[-1] 8-20', 'last Sun of Mar–last Sun of Oct 8–20'],
  ['summer time 8-20; winter time 9-16', 'summer time 8–20; standard time 9–16'],
])('%j is shown as %j', (text, line) => expect([shown(text), shown(line)]).toEqual([line, line]));

test.each([
  ['Mon-Fri 9-17; Thu 18-20', 'Mon-Fri 9-17, Thu 18-20', 'Mon-Fri 9-17; Thu 18-20 instead'],
  ['Mon 9-12\nMon 13-17', 'Mon 9-12, Mon 13-17', 'Mon 9-12\nMon 13-17 instead'],
  ['7-22 "Day"; 14-20 "Peak"', '7-22 "Day", 14-20 "Peak"', '7-22 "Day"; 14-20 "Peak" instead'],
  ['Mon-Fri 9-12, 1-5', 'Mon-Fri 9-12, 13–17', 'Mon-Fri 9-12, 01:00–05:00'],
  ['Mon 9-5', 'Mon 9–17', 'Mon 09:00–05:00'],
  ['Mon 5pm-11', 'Mon 17–23', 'Mon 17–11'],
  ['8-18 Mon, Wed, Sat 9-13', '8-18 Mon; Wed, Sat 9-13', '8-18 Mon, Wed; Sat 9-13'],
  ['9-17; Su, Dec 25 off', '9-17; Su off; Dec 25 off', '9-17; Su Dec 25 off'],
  ['holidays off; Mon-Fri 9-17', 'Mon-Fri 9-17; holidays off', 'Mon-Fri 9-17'],
  ['all day 20-23 Dec', 'all day 20 Dec–23 Dec', 'all day 20:00-23:00 Dec'],
])('%j is asked about', (text, ...spellings) => {
  const { message, suggestions } = refusalOf(text);
  expect(suggestions).toEqual(spellings);
  for (const spelling of spellings) expect(message).toContain(spelling.replace('\n', '; '));
  expect(spellings.map(refusalOf)).toEqual([undefined, undefined]);
});

test.each([
  ['Mon 9-5', /"9-5" could end in the afternoon or the next morning/],
  ['Mon 09:00-5:00', /could end in the afternoon/],
  ['Mon-Fri', /"Mon-Fri" needs times/],
  ['Mon 8-18; Satruday 9-12', /"Satruday" is not a day/],
  ['Mon 8-25', /a day ends at 24:00/],
  ['Mon 12-13 off', /no hours before it/],
  ['Mo-Fr 18:00+', /"18:00\+" has an open end/],
  ['Mo-Fr 10:00-18:00+', /"10:00-18:00\+" has an open end/],
  ['Mo-Fr 8-18; SH off', /"SH" means school holidays/],
  ['Mo-Fr 08:00-sunset', /"08:00-sunset" follows the sun/],
  ['9-17; easter off', /"easter" moves/],
  ['week 1-10 9-17', /"week 1-10" counts weeks/],
  ['Sa[5] 9-12', /"Sa\[5\]" cannot be held/],
  ['Mon-Fri 9-17 except in summer', /"except" cannot be read/],
  ['open; Su off', /"open" is not a day/],
  ['Mon-Fri 9-17 out', /"out" is not a day/],
  ['9-17; Mon 25 Dec 2026 off', /says Monday, but the date is Fri 25 Dec 2026/],
  ['9-17; 01/02/2027 off', /day or its month first/],
  ['Dec 20-23, all day', /could be dates or times/],
  ['9-17 Dec 20-23', /could be dates or times/],
  ['8-9 = 1 = 2', /"= 2" needs times of its own/],
  ['8-9 = 1 kW; 9-10 = 2 MW', /in "kW", not "MW"/],
  ['8-9 = 21 Winter', /"Winter" is not a day/],
  ['8-9 = 21 Mnd 9-12', /"Mnd" is not a day/],
  ['8-9 31 Feb-3 Mar', /February has days 1 to 29/],
])('refuses %j', (text, cause) => expect(() => parseHours(text)).toThrow(cause));

test.each([
  ['6-22 = 40 kW', undefined, 'kW'],
  ['6-22 = 40kW "Run"; 22-23 = 5', 'kW', 'kW'],
  ['all day = 40 °C 16 Apr-14 Oct', undefined, '°C'],
  ['7-22 = 40 $/kWh, 22-23 = 2 $/kWh', undefined, '$/kWh'],
  ['8-9 = 40 people', 'people', 'people'],
  ['8-9 = 40 Mon', undefined, undefined],
])('reads the unit in %j', (text, own, unit) => {
  const read = parseHours(text, { unit: own });
  expect([read.periods[0].value, read.unit]).toEqual([40, unit]);
});

const linesOf = (name) => readFileSync(`test/fixtures/files/${name}`, 'utf8').trim().split('\n');

test.each(linesOf('hours.jsonl').map((line) => JSON.parse(line)))(
  '$hours gives its hours, or asks',
  ({ hours, gives }) => {
    const read = () => readHours(hours, { timezone: 'Europe/Berlin', start: '2027-01-01', thisYear: 2027 }).design;
    expect(kindOf(hours)).toBe('hours');
    if (!gives) return expect(read).toThrow(/Write/);
    const design = read();
    const windows = openDesign({
      ...design,
      system: { ...design.system, holidays: linesOf('holidays-2027.txt') },
    }).windows('hours');
    expect({ windows: windows.length, hours: windows.reduce((sum, { t0, t1 }) => sum + (t1 - t0) / 3600, 0) }).toEqual(
      gives,
    );
  },
);

test.each([
  ['24/7', 'hours'],
  ['Opening hours\nMonday\t9 AM–5 PM', 'hours'],
  ['Apr-Oct: Tu-Su 10-18', 'hours'],
  ['0 9-17 * * mon-fri poll', 'crontab'],
  ['Thu 24-26 Dec Christmas', 'holidays'],
  ['Friday 2026-12-25 Christmas', 'holidays'],
  ['Dec 24-26 Christmas', 'holidays'],
  ['Holidays\n12-25\n12-26', 'holidays'],
])('a text file with %j holds %s', (text, kind) => expect(kindOf(text, 'list.txt')).toBe(kind));

test('what was understood names the closed days too', () => {
  const rows = understood(parseHours('Mon-Fri 9-17; Fri 9-13; Sat 22-2; PH off; Dec 24 9-12'), undefined, {});
  expect(rows.map(({ when, what }) => `${when}: ${what}`)).toEqual([
    'Mon–Thu: 09:00 to 17:00',
    'Fri: 09:00 to 13:00',
    'Sat: 22:00 to 02:00 the next day',
    'Sun: closed',
    'Holidays: closed',
    '24 Dec: instead 09:00 to 12:00',
  ]);
});

test('any text is read as a block that the line can show, or is refused with its cause', () => {
  const samples = [
    'Mo-Fr 08:00-12:00,13:00-17:30; PH off',
    '9am-5pm Mon, Tue; Dec 24-26 off',
    '9-17; 2027 Mar 10 10-13 "A" instead, Nov Th[4] 18-2',
    '7-22 = 2 kW; workdays 14-20 Nov-Mar = 3',
  ];
  const words = [
    ';',
    ',',
    ' off',
    ' 12-13',
    ' Aug ',
    ' 24.12.2027 ',
    'PH',
    '-',
    '"',
    '= 1',
    '\n',
    ' instead',
    '[1]',
    '24',
    ' summer time ',
  ];
  fc.assert(
    fc.property(mutations(samples, words), (text) => {
      const refusal = refusalOf(text);
      if (refusal) expect(refusal.name, refusal.stack).toBe('InputError');
      else expect(shown(text)).toBeTypeOf('string');
    }),
    seeded(300),
  );
});

test('what was understood says when a later clause opens holidays again', () => {
  const rows = understood(parseHours('Mo-Fr 9-17; PH off; Sa 9-13'), undefined, {});
  expect(rows.at(-1)).toEqual({ when: 'Sat', what: 'instead 09:00 to 13:00, on holidays too' });
});
