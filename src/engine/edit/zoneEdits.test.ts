import { expect, test } from 'vitest';
import { designOf } from '../../testing/designs';
import { removeZone, renameZone } from './zoneEdits';

const using = (name, zones) =>
  designOf(
    [
      { triggerDateTime: '2026-01-01', triggerTimezone: name },
      { id: 'clock', type: 'simDateTime', timezone: name },
    ],
    {
      timezone: name,
      zones: { ...zones, other: { base: name, changes: [{ from: '2030-01-01T00:00Z', zone: name }] } },
    },
  );

test('a renamed zone keeps its place and its uses', () => {
  const renamed = renameZone(using('old', { old: { base: 'UTC' } }), 'old', 'new');
  expect(JSON.stringify(renamed)).toBe(JSON.stringify(using('new', { new: { base: 'UTC' } })));
});

test('a zone that is named after its base keeps that base', () => {
  const zone = { base: 'Asia/Tokyo' };
  expect(renameZone(using('Asia/Tokyo', { 'Asia/Tokyo': zone }), 'Asia/Tokyo', 'mine')).toEqual(
    using('mine', { mine: zone }),
  );
});

test('what used a removed zone uses its base', () => {
  expect(removeZone(using('old', { old: { base: 'UTC' } }), 'old')).toEqual(using('UTC', {}));
});
