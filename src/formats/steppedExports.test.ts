import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { compileStrictly } from '../engine/model/compile';
import { seeded } from '../testing/designs';
import { exported } from '../testing/exports';
import { steppedDesign, steppedScenes } from '../testing/steppedSchedules';

/** The calendar's text, once ical.js has read from it what the design gives. */
function roundTrip(design) {
  const { text } = exported('ics', design);
  const read = [];
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent')) {
    const event = new ICAL.Event(component, { exceptions: [] });
    for (let iterator = event.iterator(), next; (next = iterator.next());) {
      const { startDate, endDate } = event.getOccurrenceDetails(next);
      read.push([startDate.toUnixTime() * 1e6, endDate.toUnixTime() * 1e6]);
    }
  }
  const { blocks, system } = compileStrictly(design);
  const { triggers, endAfter } = blocks[0].schedule;
  const { from, to } = system.span;
  const open = [triggers.previous(from)].filter((at) => at > -Infinity && endAfter(at) > from);
  expect(read.sort((a, b) => a[0] - b[0])).toEqual(
    [...open, ...triggers.list(from, to)].map((at) => [at, endAfter(at)]),
  );
  return text;
}

const SYSTEM = { holidays: ['2026-04-03', '2026-06-01'], extraWorkdays: ['2026-05-09'], stopDateTime: '2026-08-01' };
const designWith = (keys, system = SYSTEM) =>
  steppedDesign({ triggerDateTime: '2026-01-25T09:00', onTime: 60, ...keys }, system);

test.each([
  [{ repetition: { workday: [3], of: 'month' } }, ['MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=3']],
  [{ repetition: { workday: [1, -1], of: 'week' } }, ['WEEKLY;BYDAY=MO,FR']],
  [{ repetition: { workday: [1], of: 'quarter' } }, []],
  [{ repetition: { every: [{ unit: 'workday', count: 3 }] } }, []],
  [{ repetition: 'workdays', offsetDays: -1 }, ['WEEKLY;BYDAY=SU,MO,TU,WE,TH']],
  [{ repetition: 'monthly', roll: 'previous' }, ['MONTHLY']],
  [{ repetition: 'monthly', offsetDays: 10 }, []],
  [{ repetition: { cron: '30 2 * * *' } }, ['DAILY', 'DAILY']],
  [{ repetition: { cron: '0 6,18 * * 1-5' }, offsetDays: 1 }, Array(2).fill('WEEKLY;BYDAY=TU,WE,TH,FR,SA')],
  [{ repetition: { cron: '0 6 1,15 * 1' } }, ['WEEKLY;BYDAY=MO', 'MONTHLY;BYMONTHDAY=1', 'MONTHLY;BYMONTHDAY=15']],
  [{ repetition: { cron: '0 0 6 LW * ?', dialect: 'quartz' } }, ['MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1']],
  [{ repetition: { cron: '0 0 6 15W * *', dialect: 'spring' } }, ['MONTHLY;BYMONTHDAY=15']],
  [{ repetition: { cron: '0 0 6 * * 1#1,5L', dialect: 'spring' } }, ['MONTHLY;BYDAY=1MO', 'MONTHLY;BYDAY=-1FR']],
  [{ repetition: { cron: '@every 36h', dialect: 'kubernetes' } }, Array(2).fill('DAILY;INTERVAL=3')],
  [{ repetition: 'weekly', repeatInDay: { every: 57_600, until: '02:00' } }, ['WEEKLY', 'WEEKLY;BYDAY=MO']],
])('a calendar of %j has the rules %j', (keys, rules) => {
  const events = roundTrip(designWith(keys)).replaceAll('\r\n ', '').split('END:VTIMEZONE').at(-1);
  expect([...events.matchAll(/^RRULE:FREQ=(.*);UNTIL/gm)].map((match) => match[1]).sort()).toEqual(rules.toSorted());
});

test.each([
  ['Pacific/Apia', '2011-12-25', '2012-01-05', 'daily'],
  ['Europe/Berlin', '2026-03-28', '2026-03-30', { rrule: 'FREQ=HOURLY' }],
])(
  'in %s, two times that a gap puts on one instant are one event',
  (timezone, startDateTime, stopDateTime, repetition) => {
    roundTrip(designWith({ triggerDateTime: startDateTime, repetition }, { timezone, startDateTime, stopDateTime }));
  },
);

test('a calendar gives back every occurrence', () => {
  fc.assert(
    fc.property(steppedScenes, ({ block, system }) => void roundTrip(steppedDesign(block, system))),
    seeded(25),
  );
});

test.each([
  [{ repetition: 'workdays' }, 'no make-up workdays; it would first differ on Sat 9 May 2026'],
  [{ repetition: { cron: '0 9,17 * * *' } }, 'no repetition that gives its triggers'],
  [{ repetition: 'monthly', roll: 'previous' }, 'no repetition that gives its triggers'],
  [{ repeatInDay: { every: 900, until: '10:00' } }, 'no repetition that gives its triggers'],
  [{ repetition: 'hourly', exceptTriggers: ['2026-02-01T09:00'] }, 'leave out days'],
  [{ season: { from: '01-01', until: '06-30' } }, 'first differ on Wed 1 Jul 2026'],
  [{ repetition: 'weekly', onTime: undefined, offTime: '06:00', offAfterDays: 1, offsetDays: -1 }, 'no repetition'],
])('Modelica gets a table for %j', (keys, cause) => {
  const { text, notes } = exported('modelica', designWith(keys));
  expect(text).not.toContain('DateTime.Basic.Schedule');
  expect(notes.join()).toContain(cause);
});

test('Modelica gets the library’s block where that gives the same', () => {
  const { text, notes } = exported('modelica', designWith({ repetition: 'weekly', offsetDays: 2 }));
  expect(text).toMatch(/DateTime.Basic.Schedule[^;]*2026-01-27[^;]*repetition = "weekly"/);
  expect(notes.join()).toContain('over this range');
});
