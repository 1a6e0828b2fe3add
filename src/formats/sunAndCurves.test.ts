// Daylight and curves that repeat, in the exports.
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { openDesign } from '../engine';
import { version3 } from '../testing/designs';
import { exported } from '../testing/exports';
import { readModelica } from './modelica/read/readModelica';

const DAY = 86_400;
const design = version3(
  [
    { id: 'sun', type: 'daylight', name: 'Oslo', latitude: 59.91, longitude: 10.75 },
    { id: 'load', type: 'profile', repeats: 'daily', points: [[0, 0], [43_200, 12], [DAY, 6]] }, // prettier-ignore
    { id: 'lit', type: 'profile', repeats: 'weekly', points: [[0, 7], [7 * DAY, 0]] }, // prettier-ignore
  ],
  { startDateTime: '2027-10-29', stopDateTime: '2027-11-03' },
  ['sun.dark > lit.trigger'],
);
const ours = openDesign(design);

test('a calendar has an event for each night', () => {
  const { text } = exported('ics', design, { blocks: ['sun.dark'] });
  const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((one) => new ICAL.Event(one));
  const [t0, t1] = ['startDate', 'endDate'].map((end) => (event) => ours.toTime(event[end].toJSDate()));
  expect(events.map((event) => ({ t0: t0(event), t1: t1(event) }))).toEqual(ours.windows('sun.dark'));
  expect(events[0].summary).toContain('Dark');
});

test('EnergyPlus gets them in standard time, in which the curve moves and the sun does not', () => {
  const rows = exported('energyplus', design, { blocks: ['sun.y', 'load'], step: 3600 }).text.split('\n');
  const row = (time) =>
    rows
      .find((line) => line.startsWith(time))
      .split(',')
      .slice(1)
      .map(Number);
  expect(row('2027-10-30T07:00')).toEqual([expect.closeTo(0.5, 0), 8.5]);
  expect(row('2027-10-31T07:00')).toEqual([expect.closeTo(0.5, 0), 7.5]);
  expect(row('2027-10-30T07:00')[0] - row('2027-10-31T07:00')[0]).toBeCloseTo(2.5 / 60, 2);
});

test('a Modelica model opens again with the same values, through the long night', () => {
  const { text, notes } = exported('modelica', design);
  expect(notes.filter((note) => note.includes('table'))).toHaveLength(3);
  const reopened = openDesign(readModelica(text, {}).design);
  for (let t = 100; t < 5 * DAY; t += 1500) {
    expect(reopened.valueAt('sun', t)).toBe(ours.valueAt('sun', t));
    for (const id of ['load', 'lit']) expect(reopened.valueAt(id, t)).toBeCloseTo(ours.valueAt(id, t), 5);
  }
});

test('a curve that repeats has no memory, so its model starts with the range', () => {
  const { text } = exported('modelica', design, { from: -2 * DAY, to: -DAY, blocks: ['load'] });
  expect(text).toContain('StartTime = -172800');
  expect(text).not.toContain('block Profile');
});
