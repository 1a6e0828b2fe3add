import { expect, test } from 'vitest';
import { designOf } from '../../testing/designs';
import { compile } from '../model/compile';
import { updateBlock, updateSystem } from './edits';
import { mendTimes } from './mendTimes';

function mended(before, patch) {
  const result = mendTimes(before, updateSystem(before, patch));
  expect(compile(result.design).problems).toEqual([]);
  return result;
}

test('leaves alone what stays valid', () => {
  const before = designOf([{ triggerDateTime: '2026-03-08T02:30' }, { id: 't', triggerDateTime: '2026-01-01T00:00Z' }]);
  const { design, mends } = mended(before, { timezone: 'America/New_York' });
  expect(mends).toEqual([]);
  expect(design.blocks).toBe(before.blocks);
});

test('drops a suffix that the new zone does not use, wherever it stands', () => {
  const before = designOf(
    [
      {
        name: 'Backup',
        triggerDateTime: '2026-10-25T02:30 CET',
        endDateTime: '2026-12-01 CET',
        extraTriggers: ['2026-11-01', '2026-11-02T08:00 cet'],
      },
    ],
    { startDateTime: '2026-10-25T02:30 CEST' },
  );
  const { design, mends } = mended(before, { timezone: 'Asia/Tokyo' });
  expect(design.system.startDateTime).toBe('2026-10-25T02:30');
  expect(design.blocks[0]).toMatchObject({
    triggerDateTime: '2026-10-25T02:30',
    endDateTime: '2026-12-01',
    extraTriggers: ['2026-11-01', '2026-11-02T08:00'],
  });
  expect(mends.map(({ what }) => what)).toEqual([
    'the start',
    'the trigger of Backup',
    'the end of Backup',
    'an extra trigger of Backup',
  ]);
});

test('moves a start out of a gap, and settles a stop and a timer in an overlap', () => {
  const before = designOf([{ type: 'timer', triggerDateTime: '2026-11-01T01:30 CET' }], {
    startDateTime: '2026-03-08T02:30',
    stopDateTime: '2026-11-01T01:30',
  });
  const { design, mends } = mended(before, { timezone: 'America/New_York' });
  expect(design.system).toMatchObject({ startDateTime: '2026-03-08T03:30 EDT', stopDateTime: '2026-11-01T01:30 EDT' });
  expect(mends.at(-1)).toEqual({ what: 'the trigger of s', from: '2026-11-01T01:30 CET', to: '2026-11-01T01:30 EDT' });
});

test('turns second 60 into 59 when it is no leap second any more', () => {
  const before = designOf([], { startDateTime: '2017-01-01T00:59:60.5', withLeapSeconds: true });
  for (const patch of [{ withLeapSeconds: undefined }, { timezone: 'UTC' }])
    expect(mended(before, patch).design.system.startDateTime).toBe('2017-01-01T00:59:59.5');
});

test('removes a stop that now lies before the start', () => {
  const before = designOf([], { startDateTime: '2026-01-01T00:00Z', stopDateTime: '2026-01-01T03:00' });
  expect(mended(before, { timezone: 'Asia/Tokyo' }).mends).toEqual([
    { what: 'the stop', from: '2026-01-01T03:00', to: undefined },
  ]);
});

test('mends the changes of an own zone, whatever its name', () => {
  const zone = { base: 'Europe/Berlin', changes: [{ from: '2027-06-01T00:00 CEST', zone: 'UTC' }] };
  const before = designOf([], { timezone: 'a.b[0]', zones: { 'a.b[0]': zone } });
  const { design } = mended(before, { zones: { 'a.b[0]': { ...zone, base: 'Asia/Tokyo' } } });
  expect(design.system.zones['a.b[0]'].changes[0].from).toBe('2027-06-01T00:00');
});

test('drops a bracketed zone that no longer agrees', () => {
  const before = designOf([{ triggerDateTime: '2026-07-01T08:00[Europe/Berlin]' }]);
  expect(mended(before, { timezone: 'Asia/Tokyo' }).design.blocks[0].triggerDateTime).toBe('2026-07-01T08:00');
});

test('never guesses at a fault that only comes to light', () => {
  const before = designOf([{ triggerDateTime: '2026-04-31', triggerTimezone: 'Berln' }]);
  expect(mendTimes(before, updateBlock(before, 's', { triggerTimezone: 'UTC' })).mends).toEqual([]);
});

test('refuses a change that would leave the system at fault', () => {
  const before = designOf([], { zones: { a: { base: 'UTC' }, b: { base: 'a' } } });
  expect(() => mended(before, { zones: { a: { base: 'b' }, b: { base: 'a' } } })).toThrow('defined through itself');
});
