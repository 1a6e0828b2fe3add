import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../../engine/model/compile';
import { listWindows } from '../../../engine/signals/onOff';
import { DesignError } from '../../../engine/support/errors';
import { findZone } from '../../../engine/time/findZone';
import { readInstant } from '../../../engine/time/moment';
import { designOf, seeded } from '../../../testing/designs';
import { AWKWARD_NAME, exported } from '../../../testing/exports';
import { NeedsOption } from '../../reading/reading';
import { likelyUseOfCalendar } from './likelyUse';
import { looksLikeCalendar } from './looksLikeCalendar';
import { readCalendar } from './readCalendar';

const fixture = (name) => readFileSync(new URL(`../../../../test/fixtures/calendars/${name}`, import.meta.url), 'utf8');
const part = (name, ...lines) => [`BEGIN:${name}`, ...lines, `END:${name}`].join('\r\n');
const event = (...lines) => part('VEVENT', 'UID:a', 'SUMMARY:Shift', ...lines);
const calendar = (...parts) => part('VCALENDAR', ...parts);
const read = (text, options = {}) => readCalendar(text, { thisYear: 2026, ...options });
const inBerlin = (...parts) => read(calendar(...parts), { timezone: 'Europe/Berlin' });
const B = ';TZID=Europe/Berlin:';

function occurrences({ blocks }, from = -Infinity, to = Infinity) {
  const [first, last] = [Math.max(from, 0), Math.min(to, Date.UTC(2040, 0) * 1000)];
  return blocks
    .flatMap(({ schedule }) => [...schedule.triggers.list(first, last)].map((at) => [at, schedule.endAfter(at)]))
    .sort((a, b) => a[0] - b[0]);
}

/** Each as its start in UTC and its hours. */
const listed = ({ design }) =>
  occurrences(compileStrictly(design)).map(
    ([from, to]) => `${new Date(from / 1000).toISOString().slice(5, 16)} ${(to - from) / 3.6e9}`,
  );

const samples = fixture('index.jsonl').trim().split('\n');

test.each(samples.map((line) => JSON.parse(line)))('$schedules gives its windows', ({ schedules, args, windows }) => {
  const option = (name) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
  const { blocks, system } = compileStrictly(read(fixture(schedules), { timezone: option('--timezone') }).design);
  const [from, to] = ['--from', '--to'].map((name) => readInstant(option(name), system.clock));
  const ends = blocks.flatMap(({ schedule }) => [...listWindows(schedule.output, from, to)]).sort((a, b) => a - b);
  expect(ends).toEqual(windows.flat().map((text) => Date.parse(text) * 1000));
});

describe('events', () => {
  test.each([
    [
      'DTEND is elapsed',
      [`DTSTART${B}20260327T120000`, `DTEND${B}20260328T120000`, 'RRULE:FREQ=DAILY;COUNT=2'],
      ['03-27T11:00 24', '03-28T11:00 24'],
    ],
    [
      "DURATION's days are not",
      [`DTSTART${B}20260327T120000`, 'DURATION:P1D', 'RRULE:FREQ=DAILY;COUNT=2'],
      ['03-27T11:00 24', '03-28T11:00 23'],
    ],
    ['days, then hours', [`DTSTART${B}20260328T000000`, 'DURATION:P1DT5H'], ['03-27T23:00 29']],
    ['a whole day', ['DTSTART;VALUE=DATE:20261025'], ['10-24T22:00 25']],
    ['a floating time', ['DTSTART:20260701T080000'], ['07-01T06:00 0']],
    [
      'a start that the rule lacks counts',
      [`DTSTART${B}20260105T090000`, 'RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2'],
      ['01-05T08:00 0', '01-06T08:00 0'],
    ],
    ['an end before the start', [`DTSTART${B}20260105T090000`, 'RRULE:FREQ=DAILY;UNTIL=20250101'], ['01-05T08:00 0']],
    [
      'COUNT and UNTIL',
      [`DTSTART${B}20260105T090000`, 'RRULE:FREQ=DAILY;COUNT=9;UNTIL=20260106T080000Z'],
      ['01-05T08:00 0', '01-06T08:00 0'],
    ],
    [
      'UNTIL as a date keeps all of that day',
      [`DTSTART${B}20260105T235959`, 'RRULE:FREQ=DAILY;UNTIL=20260106'],
      ['01-05T22:59 0', '01-06T22:59 0'],
    ],
    [
      'UNTIL as a date keeps none of the next',
      [`DTSTART${B}20260105T000000`, 'RRULE:FREQ=DAILY;UNTIL=20260106'],
      ['01-04T23:00 0', '01-05T23:00 0'],
    ],
    [
      'UNTIL in UTC on whole days',
      ['DTSTART:20260716', 'RRULE:FREQ=DAILY;UNTIL=20260716T220000Z'],
      ['07-15T22:00 24', '07-16T22:00 24'],
    ],
    [
      "UNTIL at a day's last second",
      ['DTSTART:20260716', 'RRULE:FREQ=DAILY;UNTIL=20260716T235959Z'],
      ['07-15T22:00 24'],
    ],
    [
      'exceptions in UTC, in a gap and by date',
      [
        `DTSTART${B}20260328T023000`,
        'RRULE:FREQ=DAILY;COUNT=4',
        'EXDATE:20260329T013000Z',
        'EXDATE;VALUE=DATE:20260328,20260330',
      ],
      ['03-31T00:30 0'],
    ],
    [
      'one of two times dropped',
      [`DTSTART${B}20260105T090000`, 'RRULE:FREQ=DAILY;BYHOUR=9,15;COUNT=3', `EXDATE${B}20260105T150000`],
      ['01-05T08:00 0', '01-06T08:00 0'],
    ],
    [
      'extra dates',
      [
        'DTSTART:20260105T090000Z',
        'DURATION:PT1H',
        'RDATE:20260107T100000Z,20260108T100000Z',
        'RDATE;VALUE=PERIOD:20260109T100000Z/PT3H',
        'EXDATE:20260108T100000Z',
      ],
      ['01-05T09:00 1', '01-07T10:00 1', '01-09T10:00 3'],
    ],
    ['a start before 1970', ['DTSTART:19660301T090000Z', 'RRULE:FREQ=YEARLY;INTERVAL=3;COUNT=3'], ['03-01T09:00 0']],
  ])('%s', (_, lines, expected) => expect(listed(inBerlin(event(...lines)))).toEqual(expected));

  const weekly = event(`DTSTART${B}20260105T090000`, 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;COUNT=4');

  test('a moved occurrence stays in its block, and a cancelled one goes', () => {
    const reading = inBerlin(
      event('RECURRENCE-ID:20260112T080000Z', `DTSTART${B}20260113T150000`, 'DURATION:PT1H'),
      weekly,
      event(`RECURRENCE-ID${B}20260119T090000`, 'STATUS:CANCELLED'),
    );
    expect(reading.design.blocks).toEqual([
      {
        id: 'Shift',
        type: 'schedule',
        name: 'Shift',
        triggerDateTime: '2026-01-05T09:00',
        repetition: { rrule: 'FREQ=WEEKLY;COUNT=4' },
        onTime: 3600,
        exceptDates: ['2026-01-12', '2026-01-19'],
        extraTriggers: ['2026-01-13T15:00'],
      },
    ]);
    expect(reading.sources.get('Shift')).toEqual({ first: 9, last: 15 });
  });

  test('a change to this and future occurrences moves the rest', () => {
    const change = event(
      'RECURRENCE-ID;RANGE=THISANDFUTURE:20260112T080000Z',
      `DTSTART${B}20260113T070000`,
      'DURATION:PT2H',
    );
    expect(listed(inBerlin(weekly, change))).toEqual([
      '01-05T08:00 1',
      '01-13T06:00 2',
      '01-20T06:00 2',
      '01-27T06:00 2',
    ]);
  });

  test('what is left out is named by its line', () => {
    const { design, notes } = inBerlin(
      event('DTSTART:20260105T090000Z', 'LOCATION:Hall', 'no colon here'),
      part('VTODO'),
      part('VEVENT', 'DTSTART:20260230'),
      part('VEVENT', 'DTSTART:20260201', 'RRULE:FREQ=SOMETIMES'),
      part('VEVENT', 'DTSTART:20260201', 'STATUS:CANCELLED'),
    );
    expect(design.blocks).toHaveLength(1);
    expect(notes.filter(({ kind }) => kind === 'left out').map(({ line, message }) => `${line} ${message}`)).toEqual([
      '6 Schedules hold no places.',
      '7 This line is not part of a calendar.',
      '9 A task is not an event.',
      '12 An event cannot be read. DTSTART: "20260230" does not exist.',
      expect.stringMatching(/^16 An event cannot be read. RRULE: "SOMETIMES" is not a FREQ/),
      '18 An event is cancelled.',
    ]);
  });

  test('a part without its END does not swallow the events after it', () => {
    expect(listed(inBerlin('BEGIN:VTODO', 'END:VTOOD', event('DTSTART:20260105T090000Z')))).toEqual(['01-05T09:00 0']);
  });

  test('a calendar of another year opens on that year', () => {
    expect(inBerlin(event('DTSTART:20190601')).design.system.startDateTime).toBe('2019-01-01T00:00');
  });

  test('one without events is refused', () => {
    expect(() => read(calendar(part('VTODO')))).toThrow('no events that can be opened.\nline 2: A task');
  });
});

describe('zones', () => {
  const observance = (name, start, from, to, rule) =>
    part(name, `DTSTART:${start}T020000`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, `RRULE:FREQ=YEARLY;${rule}`);
  const zoneOf = (id, ...parts) =>
    compileStrictly(read(calendar(...parts, event(`DTSTART;TZID="${id}":20260701T080000`))).design).system.clock.zone;

  test.each([
    ['Eastern Standard Time', 'America/New_York'],
    ['/mozilla.org/20050126_1/America/New_York', 'America/New_York'],
    ['UTC+12', 'Etc/GMT-12'],
    ['GMT+0200', '+02:00'],
  ])('%s is %s', (id, name) => expect(zoneOf(id).name).toBe(name));

  test('an unknown one is defined by its VTIMEZONE, with its history', () => {
    const id = '(UTC-05:00) Eastern Time; ours';
    const zone = zoneOf(
      id,
      part(
        'VTIMEZONE',
        `TZID:${id.replace(';', '\\;')}`,
        observance('STANDARD', '16011028', '-0400', '-0500', 'BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T060000Z'),
        observance('DAYLIGHT', '19870405', '-0500', '-0400', 'BYMONTH=4;BYDAY=1SU;UNTIL=20060402T070000Z'),
        observance('DAYLIGHT', '20070311', '-0500', '-0400', 'BYMONTH=3;BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14'),
        observance('STANDARD', '20071104', '-0400', '-0500', 'BYMONTH=11;BYDAY=1SU'),
      ),
    );
    const table = (one) =>
      [...one.periods(Date.UTC(1987, 0) * 1000, Date.UTC(2200, 0) * 1000)].map(({ start, state }) => [
        start,
        state.offset,
      ]);
    expect([zone.name, table(zone)]).toEqual([id, table(findZone('America/New_York'))]);
  });

  test('a known one follows the database, and says if the file differs', () => {
    const { notes } = read(fixture('handover.ics').replace('BYDAY=-1SU;BYMONTH=3', 'BYDAY=1SU;BYMONTH=3'));
    expect(notes.filter(({ kind }) => kind === 'changed')).toEqual([
      { kind: 'changed', line: 22, message: expect.stringContaining('another offset') },
    ]);
  });

  test('none is guessed', () => {
    expect(() => read(fixture('stocktake.ics'))).toThrow(NeedsOption);
    expect(() => zoneOf('Somewhere')).toThrow(NeedsOption);
    expect(read(calendar('X-WR-TIMEZONE:Asia/Tokyo', event('DTSTART:20260101'))).design.system.timezone).toBe(
      'Asia/Tokyo',
    );
  });
});

test('calendars are told from other files, and holidays from schedules', () => {
  expect([fixture('handover.ics'), '0 2 * * * backup'].map((text) => looksLikeCalendar(text))).toEqual([true, false]);
  const fridays = event('DTSTART;VALUE=DATE:20260703', 'RRULE:FREQ=WEEKLY');
  const texts = [
    fixture('handover.ics'),
    calendar(fridays),
    calendar('X-WR-CALNAME:Holidays', fridays),
    calendar(event('DTSTART:20261225')),
  ];
  expect(texts.map((text) => likelyUseOfCalendar(text))).toEqual(['schedules', 'schedules', 'holidays', 'holidays']);
});

test('an exported calendar opens again with the same times', () => {
  const keys = fc.record({
    name: fc.constantFrom('Shift', AWKWARD_NAME),
    triggerDateTime: fc.constantFrom('2026-01-31T02:30', '2026-03-29T02:30', '2026-01-05T00:00', '2026-02-10T22:00'),
    triggerTimezone: fc.constantFrom(
      'Europe/Berlin',
      'America/Santiago',
      'Australia/Lord_Howe',
      'Africa/Casablanca',
      '+05:45',
      'AAA3BBB,J70/-1,M10.5.4/26',
      'CET-1CEST,M3.5.0,M10.5.0/3',
      'own',
    ),
    repetition: fc.constantFrom(
      '',
      'daily',
      'weekly',
      'monthly',
      'workdays',
      'lastDayInMonth',
      21_600,
      100_000,
      ...[
        'FREQ=DAILY;BYHOUR=2,14',
        'FREQ=MONTHLY;BYDAY=-1SU,2WE',
        'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO',
        'FREQ=HOURLY;INTERVAL=13',
      ].map((rrule) => ({ rrule })),
    ),
    strategy: fc.record({
      gap: fc.constantFrom('later', 'earlier', 'skip'),
      overlap: fc.constantFrom('first', 'both'),
    }),
    exceptDates: fc.constantFrom([], ['2026-06-01']),
    extraTriggers: fc.constant(['2026-05-05T05:05']),
  });
  const windows = fc.constantFrom({ onTime: 0 }, { onTime: 1800 }, { onTime: 100_000 }, { offTime: '06:00' });
  const zones = { own: { base: 'Europe/Berlin', changes: [{ from: '2026-10-25T01:00Z', zone: 'CEST-2' }] } };
  fc.assert(
    fc.property(keys, windows, (one, window) => {
      const design = designOf([{ ...one, ...window }], { zones, holidays: ['2026-05-01'] });
      const model = compileStrictly(design);
      const again = read(exported('ics', design).text).design;
      expect(occurrences(compileStrictly(again))).toEqual(
        occurrences(model, model.system.span.from, model.system.span.to),
      );
      expect(again.blocks[0].name).toBe(one.name.replace('\n', ' '));
    }),
    seeded(25),
  );
});

test('any damaged calendar gives a valid design or a refusal', () => {
  const words = [
    '\n',
    '\n ',
    ':',
    ';',
    ',',
    '"',
    'Z',
    '0',
    '9999',
    '-',
    '/P',
    'END:VEVENT\n',
    ';COUNT=3',
    ';BYHOUR=1,2',
    ';RANGE=THISANDFUTURE',
    '\nDURATION:P400DT1H\n',
    '\nRDATE:19690101\n',
  ];
  const own = fixture('handover.ics').replaceAll('W. Europe', 'Our');
  const splices = fc.array(fc.tuple(fc.nat(5000), fc.nat(6), fc.constantFrom('', ...words)), { maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(own, fixture('handover.ics'), fixture('stocktake.ics')), splices, (sample, cuts) => {
      const text = cuts.reduce(
        (whole, [at, cut, word]) => whole.slice(0, at % whole.length) + word + whole.slice((at % whole.length) + cut),
        sample,
      );
      let design;
      try {
        ({ design } = read(text, { timezone: 'America/Santiago' }));
      } catch (error) {
        if (!(error instanceof DesignError)) throw error;
        expect(error.message).toMatch(/^line 1: (The calendar has no events|This is not a calendar)/);
        return;
      }
      expect(compileStrictly(design).blocks.length).toBeGreaterThan(0);
    }),
    seeded(100),
  );
});
