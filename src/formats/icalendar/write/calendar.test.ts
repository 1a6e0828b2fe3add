import fc from 'fast-check';
import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../../engine/model/compile';
import { designOf, seeded, version3 } from '../../../testing/designs';
import { AWKWARD_NAME, exported, validCases } from '../../../testing/exports';

/** Each event's occurrences as ical.js expands them, in Unix seconds, by the output that it stands for. */
function expand(text) {
  const found = {};
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent')) {
    const event = new ICAL.Event(component, { exceptions: [] });
    const list = (found[event.uid.split('-')[0]] ??= []);
    for (let iterator = event.iterator(), next; (next = iterator.next());) {
      const { startDate, endDate } = event.getOccurrenceDetails(next);
      list.push([startDate.toUnixTime(), endDate.toUnixTime()]);
    }
    list.sort((a, b) => a[0] - b[0]);
  }
  return found;
}

/** The forms that Outlook takes. */
const PLAIN_RULE =
  /^FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)(;INTERVAL=\d{1,3})?(;BYMONTH=\d+)?(;BYMONTHDAY=(-1|\d+)|;BYDAY=(-1|[1-4])\w\w|;BYDAY=[A-Z,]+(;WKST=\w\w|;BYSETPOS=(-1|[1-4]))?)?$/;

function expectSameInstants(design, range = {}) {
  const result = exported('ics', design, range);
  const { blocks, system } = compileStrictly(design);
  const [from, to] = [system.toInstant(range.from ?? 0), range.to ? system.toInstant(range.to) : system.span.to];
  const unix = (at) => Math.round(system.clock.scale.toUnix(at) / 1e6);
  const read = expand(result.text);
  for (const rule of rulesIn(result.text)) expect(rule).toMatch(PLAIN_RULE);
  for (const { id, schedule } of blocks.filter((block) => block.schedule)) {
    const open = [schedule.triggers.previous(from)].filter((at) => at > -Infinity && schedule.endAfter(at) > from);
    const wanted = [...open, ...schedule.triggers.list(from, to)].map((at) => [unix(at), unix(schedule.endAfter(at))]);
    expect(read[id] ?? []).toEqual([...new Map(wanted)]);
  }
  return result;
}

const schedule = (keys) => ({ id: 's', type: 'schedule', triggerDateTime: '2026-01-05T08:00', ...keys });
const rulesIn = (text) => [...text.replaceAll('\r\n ', '').matchAll(/^RRULE:(.*);UNTIL/gm)].map((match) => match[1]);
const eventsIn = (text) => text.match(/BEGIN:VEVENT/g).length;

describe('ical.js expands the calendar to the same instants', () => {
  test('with a series for each era, and an extra window of its own length', () => {
    const changes = [
      { from: '2026-06-01', onTime: 7200 },
      { from: '2026-09-01', repetition: 'weekly' },
    ];
    const extraTriggers = [{ at: '2026-02-01T12:00', until: '2026-02-01T17:00' }];
    const { text } = expectSameInstants(version3([schedule({ changes, extraTriggers })]));
    expect([rulesIn(text), eventsIn(text)]).toEqual([['FREQ=DAILY', 'FREQ=DAILY', 'FREQ=WEEKLY'], 4]);
  });

  test('with a window that the short night leaves empty', () => {
    const { notes } = expectSameInstants(
      designOf([schedule({ triggerDateTime: '2026-01-04T02:00', offTime: '03:00' })]),
    );
    expect(notes.join()).toContain(
      'The clocks jump over its window of Sun 29 Mar 2026, which is an event without a length.',
    );
  });

  test.each([
    [{}, ['FREQ=DAILY'], 1],
    [{ triggerDateTime: '2026-01-05T02:30' }, ['FREQ=DAILY', 'FREQ=DAILY'], 4],
    [
      { triggerDateTime: '2026-01-05T02:30', strategy: { gap: 'skip', overlap: 'both' } },
      ['FREQ=DAILY', 'FREQ=DAILY'],
      4,
    ],
    [{ triggerDateTime: '2026-01-05T22:00', offTime: '06:00' }, ['FREQ=DAILY'], 3],
    [{ repetition: 'workdays' }, ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'], 1],
    [{ triggerDateTime: '2026-01-31T08:00', repetition: 'monthly' }, ['FREQ=MONTHLY;BYMONTHDAY=-1'], 1],
    [{ triggerDateTime: '2026-01-30T08:00', repetition: 'monthly' }, ['FREQ=MONTHLY;BYMONTHDAY=30'], 2],
    [{ repetition: 6 * 3600 }, Array(4).fill('FREQ=DAILY'), 4],
    [{ repetition: { rrule: 'byday=-1fr; freq=monthly; count=5' } }, ['FREQ=MONTHLY;BYDAY=-1FR'], 1],
    [{ repetition: { rrule: 'FREQ=YEARLY;BYWEEKNO=10,20;BYDAY=MO' } }, [], 2],
    [{ triggerDateTime: '2026-01-30T08:00', repetition: { rrule: 'FREQ=YEARLY;BYMONTH=1,2,4' } }, [], 2],
    [{ repetition: { rrule: 'FREQ=HOURLY;INTERVAL=36' } }, Array(2).fill('FREQ=DAILY;INTERVAL=3'), 2],
    [
      { repetition: { rrule: 'FREQ=MINUTELY;INTERVAL=30;BYHOUR=7,9;BYDAY=MO' } },
      Array(4).fill('FREQ=WEEKLY;BYDAY=MO'),
      4,
    ],
    [
      { repetition: { rrule: 'FREQ=MONTHLY;BYMONTHDAY=1,15;BYHOUR=6,18' } },
      [1, 1, 15, 15].map((day) => `FREQ=MONTHLY;BYMONTHDAY=${day}`),
      4,
    ],
    [
      { repetition: { rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO' } },
      ['FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO;WKST=MO'],
      1,
    ],
    [{ repetition: { rrule: 'FREQ=MONTHLY;BYDAY=2WE,3WE' } }, ['FREQ=MONTHLY;BYDAY=2WE', 'FREQ=MONTHLY;BYDAY=3WE'], 2],
    [{ triggerDateTime: '2026-04-05T08:00', repetition: { rrule: 'FREQ=MONTHLY;BYDAY=2WE,3WE;BYMONTH=3,10' } }, [], 2],
    [{ extraTriggers: ['2026-06-06T12:00'], endDateTime: '2026-03-01' }, ['FREQ=DAILY'], 2],
    [{ exceptDates: [{ date: '2026-02-01', until: '2026-10-01' }] }, ['FREQ=DAILY', 'FREQ=DAILY'], 2],
    [{ triggerTimezone: 'CET-1CEST,M3.5.0,M10.5.0/3', onTime: 0 }, ['FREQ=DAILY'], 1],
  ])('%j', (keys, rules, events) => {
    const { text } = expectSameInstants(designOf([schedule(keys)], { holidays: ['2026-04-03', '2026-05-01'] }));
    expect([rulesIn(text), eventsIn(text)]).toEqual([rules, events]);
  });

  test('for every case', () => {
    for (const { design, from, to } of validCases()) expectSameInstants(design, { from, to });
  });

  test('for random rules, zones and strategies', () => {
    const some = (name, ...values) =>
      fc.oneof(
        fc.constant(''),
        fc.constant(''),
        fc.constantFrom(...values).map((value) => `;${name}=${value}`),
      );
    const rrule = fc
      .tuple(
        fc.constantFrom(
          'FREQ=DAILY',
          'FREQ=WEEKLY',
          'FREQ=MONTHLY',
          'FREQ=YEARLY',
          'FREQ=MONTHLY;BYDAY=-1SU,2WE',
          'FREQ=YEARLY;BYDAY=-1SU',
          'FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=-1,2',
        ),
        some('INTERVAL', 2, 3),
        some('BYDAY', 'SU', 'MO,SA,SU'),
        some('BYMONTH', '3,10', '2,4,9'),
        some('BYMONTHDAY', '1,15', -1, 31),
        some('BYHOUR', '2,14', '0,23'),
        some('WKST', 'SU'),
        some('COUNT', 7),
      )
      .map((parts) => ({ rrule: parts.join('') }));
    const every = fc.record({
      every: fc.array(
        fc.record({ unit: fc.constantFrom('year', 'month', 'week', 'day'), count: fc.integer({ min: 1, max: 5 }) }),
        { minLength: 1, maxLength: 2 },
      ),
      monthEnd: fc.constantFrom('clamp', 'skip', 'overflow'),
    });
    const keys = fc.record({
      triggerDateTime: fc
        .tuple(
          fc.constantFrom('2024-02-29', '2025-08-31', '2026-01-30', '2026-03-29', '2026-04-05'),
          fc.constantFrom('00:00', '01:45', '02:15', '08:00', '23:30'),
        )
        .map((parts) => parts.join('T')),
      triggerTimezone: fc.constantFrom(
        'Europe/Berlin',
        'America/Santiago',
        'Australia/Lord_Howe',
        'America/New_York',
        'Africa/Casablanca',
      ),
      repetition: fc.oneof(
        fc.constantFrom('weekly', 'monthly', 'yearly', 'workdays', 'lastDayInMonth', 100_000),
        every,
        rrule,
        rrule,
        rrule,
      ),
      strategy: fc.record({
        gap: fc.constantFrom('later', 'earlier', 'transition', 'skip'),
        overlap: fc.constantFrom('first', 'second', 'both'),
      }),
      onTime: fc.constantFrom(0, 1800, 30_000, 100_000),
    });
    fc.assert(
      fc.property(keys, (one) => {
        const isSparse = /YEARLY|MONTHLY|yearly|monthly/.test(JSON.stringify(one.repetition));
        const design = designOf([schedule(one)], { stopDateTime: isSparse ? '2031-01-01' : '2026-11-15' });
        fc.pre(!/BYDAY.*BYDAY|WEEKLY.*BYMONTHDAY/.test(one.repetition.rrule));
        expectSameInstants(design);
      }),
      { ...seeded(120), endOnFailure: true },
    );
  });
});

test('a time in a gap or an overlap is spelled out in UTC, and a note says so', () => {
  const { text, notes } = exported('ics', designOf([schedule({ triggerDateTime: '2026-01-05T02:30' })]));
  // The series ends before the gap, with some slack, and another starts after it.
  expect(text).toContain('RRULE:FREQ=DAILY;UNTIL=20260328T043000Z\r\n');
  expect(text).toContain('DTSTART;TZID=Europe/Berlin:20260330T023000\r\n');
  expect(text).toContain('EXDATE;TZID=Europe/Berlin:20261025T023000\r\n');
  expect(text).toContain('DTSTART:20260329T013000Z\r\nDTEND:20260329T020000Z\r\n');
  expect(text).toContain('DTSTART:20261025T003000Z\r\n');
  expect(notes).toEqual(['s: Spelled out: 2 occurrences at a clock change, where calendar programs disagree.']);
});

test.each([
  ['Europe/Berlin', ['BYMONTH=3;BYDAY=-1SU', 'BYMONTH=10;BYDAY=-1SU']],
  ['AAA0BBB,J80,J264', ['BYMONTH=3;BYMONTHDAY=21', 'BYMONTH=9;BYMONTHDAY=21']],
  ['Asia/Tokyo', []],
  ['own', []],
])('the zone %s has the yearly rules %j', (timezone, rules) => {
  const zones = { own: { base: 'Europe/Berlin', changes: [{ from: '2027-01-01', zone: 'CET-1' }] } };
  const { text } = expectSameInstants(designOf([schedule({ repetition: 'weekly' })], { timezone, zones }));
  expect([...text.matchAll(/^RRULE:FREQ=YEARLY;(.*)/gm)].map((match) => match[1])).toEqual(rules);
});

test('a note says when the file passes 1 MB', () => {
  const notesUntil = (stopDateTime) =>
    exported('ics', designOf([schedule({ repetition: 59.5 })], { stopDateTime })).notes.join();
  expect(notesUntil('2026-01-07')).not.toContain('1 MB');
  expect(notesUntil('2026-01-11')).toContain('larger than 1 MB');
});

test('other blocks give their windows and events, and numbers nothing', () => {
  const blocks = [
    schedule({}),
    { id: 'off', type: 'not' },
    { id: 'rise', type: 'edge' },
    { id: 'k', type: 'constant', value: 1 },
  ];
  const design = designOf(blocks, { startDateTime: '2026-01-05T00:00', stopDateTime: '2026-01-06', timezone: 'UTC' }, [
    's > off.u',
    's > rise.u',
  ]);
  const at = (hours) => Date.UTC(2026, 0, 5) / 1000 + hours * 3600;
  expect(expand(exported('ics', design).text)).toEqual({
    s: [[at(8), at(8.5)]],
    off: [
      [at(0), at(8)],
      [at(8.5), at(24)],
    ],
    rise: [[at(8), at(8)]],
  });
});

test('names stay text, in lines of at most 75 octets', () => {
  const { text } = exported('ics', { ...designOf([schedule({ name: AWKWARD_NAME })]), name: 'A\r\nEND:VCALENDAR' });
  const event = new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vevent');
  expect(event.getFirstPropertyValue('summary')).toBe(AWKWARD_NAME);
  expect(event.getFirstPropertyValue('dtstamp').toString()).toBe('2025-12-31T23:00:00Z');
  expect(
    text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]/.test(line) || !line.isWellFormed()),
  ).toEqual([]);
});
