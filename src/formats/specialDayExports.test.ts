// Special days and the seasons that move, in each export.
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { version3 } from '../testing/designs';
import { exported } from '../testing/exports';

const shop = {
  id: 'shop',
  type: 'hours',
  firstDate: '2026-12-23',
  periods: [{ from: '09:00', to: '19:00' }],
  specialDays: [
    { season: { from: '12-24', until: '12-31' }, periods: [] },
    { name: 'Eve; short', season: { from: '12-24' }, periods: [{ from: '10:00', to: '14:00' }] },
  ],
};
const design = version3([shop], { timezone: 'UTC' });
const SECONDS = [356 * 24 + 9, 356 * 24 + 19, 357 * 24 + 10, 357 * 24 + 14].map((hours) => hours * 3600);

function occurrencesIn(text) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').flatMap((component) => {
    const event = new ICAL.Event(component);
    const found = [];
    for (let iterator = event.iterator(), next; (next = iterator.next());)
      found.push(`${event.summary} ${next.toJSDate().toISOString().slice(0, 16)} ${event.duration}`);
    return found;
  });
}

test('a calendar has the special hours under their name, and nothing on a closed day', () => {
  expect(occurrencesIn(exported('ics', design).text)).toEqual([
    'shop 2026-12-23T09:00 PT10H',
    'shop: Eve; short 2026-12-24T10:00 PT4H',
  ]);
});

test('CSV, Modelica and EnergyPlus have the same hours, and chrono-light is refused', () => {
  const rows = exported('csv', design).text.trim().split('\n').slice(1);
  expect(rows.flatMap((row) => row.split(',').slice(6, 8).map(Number))).toEqual(SECONDS);
  expect(exported('modelica', design).text).toContain(`table = {${SECONDS.join(', ')}}`);
  const hours = exported('energyplus', design, { blocks: ['shop'] })
    .text.trim()
    .split('\n')
    .slice(1);
  expect(hours.filter((row) => Number(row.split(',')[1]) === 1)).toHaveLength(14);
  expect(() => exported('scale', design)).toThrow('takes one Schedule block');
});

test.each([
  ['standardTime', 22],
  [{ from: 'last Sun of Mar', until: '1st Sun of May' }, 6],
])('a schedule in the season %j is never written as if it ran all year', (season, sundays) => {
  const weekly = version3([{ triggerDateTime: '2026-01-04T12:00', repetition: 'weekly', season }]);
  expect(occurrencesIn(exported('ics', weekly).text)).toHaveLength(sundays);
  expect(exported('modelica', weekly).text).not.toContain('DateTime.Basic.Schedule');
  expect(() => exported('scale', weekly)).toThrow(/season/);
});
