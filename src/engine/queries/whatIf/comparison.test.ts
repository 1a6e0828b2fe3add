import { expect, test } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { inZone, STANDARD, SUMMER } from '../../../testing/whatIfs';
import { HOUR } from '../../time/units';
import { comparison } from './comparison';
import { differenceInWords } from './differenceWords';

const daily = (time, more = {}) => ({ triggerDateTime: `2026-01-01T${time}`, ...more });

test('with summer time for good, triggers from 25 October on come earlier and the long night is lost', () => {
  const blocks = [
    daily('22:00', { id: 'night', offTime: '06:00' }),
    daily('09:00', { id: 'abroad', triggerTimezone: 'UTC' }),
  ];
  const [night, ...others] = comparison(modelOf(blocks), SUMMER);
  expect(differenceInWords(night, 'trigger')).toEqual(['68 of 365 triggers move', '1 h of on-time lost']);
  expect(night.first.becomes - night.first.at).toBe(-HOUR);
  expect(others).toEqual([]);
});

test('a trigger keeps its wall time in a far zone', () => {
  const [{ moved, first }] = comparison(modelOf([daily('08:00')]), inZone('Pacific/Kiritimati'));
  expect([moved, first.becomes - first.at]).toEqual([365, -13 * HOUR]);
});

test('a trigger that was skipped in the gap is gained', () => {
  const model = modelOf([{ triggerDateTime: '2026-03-29T02:30', repetition: '', strategy: { gap: 'skip' } }]);
  const [difference] = comparison(model, STANDARD);
  expect(differenceInWords(difference, 'trigger')).toEqual(['1 trigger gained', '30 min of on-time gained']);
});

test('a number signal moves with what feeds it', () => {
  const model = modelOf([daily('08:00'), { id: 'load', type: 'profile', points: [[0, 48]] }], {}, ['s > load.trigger']);
  expect(differenceInWords(comparison(model, SUMMER)[1], '')).toEqual(['Moves with its inputs']);
});

test('every millisecond for a century is counted, not listed', () => {
  const model = modelOf([daily('00:00', { repetition: 0.001, onTime: 0.0005 })], { stopDateTime: '2126-01-01' });
  expect(comparison(model, SUMMER)).toMatchObject([{ moved: 0, gained: -3_600_000, onTimeGained: -HOUR / 2 }]);
});

test('a constant does not differ, though the year is an hour shorter', () => {
  expect(comparison(modelOf([{ type: 'constant', value: 5 }]), SUMMER)).toEqual([]);
});

test('a window that only changes its length differs', () => {
  const model = modelOf([{ triggerDateTime: '2026-10-24T22:00', repetition: '', offTime: '06:00' }]);
  expect(comparison(model, SUMMER)).toMatchObject([{ moved: 0, gained: 0, onTimeGained: -HOUR }]);
});
