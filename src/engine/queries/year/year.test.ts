import { expect, test } from 'vitest';
import { cellWords } from './cellWords';
import { CELLS_PER_DAY, clockOn, slicesIn, yearGrid } from './yearGrid';
import { yearPicture } from './yearPicture';
import { toDay } from '../../time/calendar';
import { DAY, SECOND } from '../../time/units';
import { modelOf } from '../../../testing/designs';

function yearOf(blocks, { base = 'wall', output = undefined, year = 2026, system = {} } = {}) {
  const model = modelOf(blocks, system);
  const grid = yearGrid(clockOn(base as never, model.system.clock), year);
  const picture = yearPicture(model, { year, base: base as never, output });
  const cellAt = (month, day, hour) => (toDay(year, month, day) - grid.firstDay) * CELLS_PER_DAY + hour * 4;
  const hours = Array.from({ length: CELLS_PER_DAY }, (_, row) => row / 4);
  return {
    grid,
    picture,
    cellAt,
    hoursWith: (count, month, day) => hours.filter((hour) => slicesIn(grid, cellAt(month, day, hour)).length === count),
    hoursOn: (month, day) =>
      hours.filter((hour) => slicesIn(grid, cellAt(month, day, hour)).some((i) => picture.values[i] > 0)),
    wordsAt: (month, day, hour) => cellWords(model, grid, picture, cellAt(month, day, hour), {}),
  };
}

test('missing times have no slice, and doubled ones two', () => {
  const lordHowe = yearOf([], { system: { timezone: 'Australia/Lord_Howe' } });
  expect(lordHowe.hoursWith(2, 4, 5)).toEqual([1.5, 1.75]);
  expect(lordHowe.hoursWith(0, 10, 4)).toEqual([2, 2.25]);
  const santiago = yearOf([], { system: { timezone: 'America/Santiago' } });
  expect(santiago.hoursWith(2, 4, 4)).toEqual([23, 23.25, 23.5, 23.75]);
  expect(santiago.hoursWith(0, 9, 6)).toEqual([0, 0.25, 0.5, 0.75]);
  expect(yearOf([], { year: 2011, system: { timezone: 'Pacific/Apia' } }).hoursWith(0, 12, 30)).toHaveLength(96);
});

test('a leap second lengthens its slice and adds none', () => {
  const { edges, cells } = yearOf([], { year: 2016, base: 'utc', system: { withLeapSeconds: true } }).grid;
  expect([cells.length, edges.at(-1) - edges[0]]).toEqual([366 * 96, 366 * DAY + SECOND]);
});

test.each([
  ['Europe/Berlin', 'wall', 8, 8],
  ['Europe/Berlin', 'standard', 8, 7],
  ['Europe/Berlin', 'utc', 7, 6],
  ['Australia/Sydney', 'standard', 7, 8],
  ['Australia/Lord_Howe', 'standard', 7.5, 8],
])('08:00 in %s, by %s time, is at %d in January and %d in July', (timezone, base, january, july) => {
  const { hoursOn } = yearOf([{ triggerDateTime: '2026-01-01T08:00', onTime: 0 }], { base, system: { timezone } });
  expect([hoursOn(1, 15), hoursOn(7, 15)]).toEqual([[january], [july]]);
});

test('the details of a doubled hour name both passes', () => {
  const { wordsAt } = yearOf([{ triggerDateTime: '2026-01-01T02:30', strategy: 'time_to_day_end' }]);
  expect(wordsAt(10, 25, 2.5)).toMatchObject({
    title: 'Sun 25 Oct 2026, 02:30 CEST and CET',
    trouble: 'This time happens twice.',
    lines: [{ words: '02:30 CET – 03:00 CET (30 min)' }],
  });
});

test('a short window lies on top of a long one, and the details name both', () => {
  const short = { id: 'short', triggerDateTime: '2026-01-01T09:00', onTime: 450 };
  const long = { id: 'long', triggerDateTime: '2026-01-01T08:00', onTime: 36_000 };
  for (const blocks of [
    [short, long],
    [long, short],
  ]) {
    const { picture, cellAt, wordsAt } = yearOf(blocks);
    const slice = cellAt(1, 2, 9);
    expect([picture.outputs[picture.owners[slice]], picture.values[slice]]).toEqual(['short', 0.5]);
    expect(picture.outputs.filter((_, index) => picture.covered[index])).toEqual(['long']);
    expect(wordsAt(1, 2, 9).lines).toHaveLength(2);
  }
});

test('a number signal keeps its peaks, of either sign', () => {
  const { picture } = yearOf([{ id: 'wave', type: 'sine', f: 1, amplitude: 2, offset: -1 }], { output: 'wave' });
  expect(picture.scale.low).toBeCloseTo(-3);
});

test('the windows in one slice add up', () => {
  const { picture, cellAt } = yearOf([
    { triggerDateTime: '2026-01-01T09:00', extraTriggers: ['2026-01-01T09:10'], onTime: 225 },
  ]);
  expect(picture.values[cellAt(1, 1, 9)]).toBe(0.5);
});
