import { expect, test } from 'vitest';
import { version2 } from '../../../testing/designs';
import { clocksOf } from '../../model/clocks';
import { compileStrictly } from '../../model/compile';
import { changeEffects } from './changeEffects';
import { hoursElsewhere } from './hoursElsewhere';
import { transitionsOf } from './transitions';

const MEETING = { triggerDateTime: '2027-01-04T09:00', repetition: 'weekly', onTime: 3600 };
const OFFICE = { type: 'hours', periods: [{ days: [1, 2, 3, 4, 5], from: '09:00', to: '17:00' }] };
const inNewYork = (block, system) =>
  compileStrictly(version2([block], { timezone: 'America/New_York', startDateTime: '2027-01-01', ...system }));

function told(block, zone, system?) {
  const model = inNewYork(block, system);
  return hoursElsewhere(model, { ...model.system.span, zone }).flatMap(({ moves }) => moves.map(({ words }) => words));
}

test('a meeting in New York moves twice for London', () => {
  expect(told(MEETING, 'Europe/London')).toEqual([
    'From 14 to 27 March it is at 13:00 in London, not 14:00.',
    'From 31 October to 6 November it is at 13:00 in London, not 14:00.',
  ]);
});

test('it has three hours in Sydney, two of them on the next day', () => {
  expect(told(MEETING, 'Australia/Sydney')).toEqual([
    'From 4 January to 13 March it is at 01:00 the next day in Sydney, not 23:00.',
    'From 14 March to 3 April it is at 00:00 the next day in Sydney, not 23:00.',
    'From 3 October to 6 November it is at 00:00 the next day in Sydney, not 23:00.',
    'From 7 November to 27 December it is at 01:00 the next day in Sydney, not 23:00.',
  ]);
});

test('weekly hours move too, and a longer span names the years', () => {
  expect(told(OFFICE, 'Europe/London')[0]).toBe(
    'From 14 to 27 March it is 1 h earlier in London: 14:00 becomes 13:00.',
  );
  expect(told(MEETING, 'Asia/Tokyo', { stopDateTime: '2029-01-01' })[1]).toBe(
    'From 7 November 2027 to 11 March 2028 it is at 23:00 in Tokyo, not 22:00.',
  );
});

test.each([
  ['a zone that changes with its own', MEETING, 'America/Toronto'],
  [
    'no start while the zones are out of step',
    { ...MEETING, triggerDateTime: '2027-01-10T09:00', repetition: 'monthly' },
  ],
  ['an end before the first change', { ...MEETING, endDateTime: '2027-03-10' }],
  ['an hourly series', { ...MEETING, repetition: 3600, onTime: 60 }],
  ['a disabled block', { ...OFFICE, disabled: true }],
])('nothing moves with %s', (_, block, zone = 'Europe/London') => {
  expect(told(block, zone)).toEqual([]);
});

test.each([
  [MEETING, 'Europe/London'],
  [MEETING, 'Australia/Sydney'],
  [OFFICE, 'America/Santiago'],
  [{ ...OFFICE, timezone: 'Europe/London' }, undefined],
])('every change of either zone names the block that it moves: %#', (block, seenFrom) => {
  const model = inNewYork(block, {});
  const transitions = transitionsOf(clocksOf(model, [model.system.clockFor(seenFrom)]), model.system.span);
  const counts = transitions.map(
    ({ clock, change }) => changeEffects(model, { zone: clock.zone.name, at: change.at, seenFrom }).length,
  );
  expect(counts).toEqual([1, 1, 1, 1]);
});
