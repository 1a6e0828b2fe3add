// Special days, as each view tells of them.
import { expect, test } from 'vitest';
import { version3 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { toDay } from '../time/calendar';
import { openDesign } from '..';
import { spanEffects } from './changes/spanEffects';
import { clockWithout } from './changes/variants';
import { spanNotes } from './table/spanNotes';
import { cellWords } from './year/cellWords';
import { CELLS_PER_DAY, yearGrid } from './year/yearGrid';
import { yearPicture } from './year/yearPicture';

const design = version3([
  {
    id: 'bar',
    type: 'hours',
    // The second has no effect, which is no trouble of the clock's.
    periods: [
      { from: '18:00', to: '23:00' },
      { from: '19:00', to: '20:00' },
    ],
    specialDays: [{ name: 'Party', season: { from: 'last Sat of Oct' }, periods: [{ from: '22:00', to: '05:00' }] }],
  },
]);
const model = compileStrictly(design);
const { clock, span } = model.system;
const DAY_OF_PARTY = toDay(2026, 10, 31);

test('the year names the special day, where it is on and where it took hours away', () => {
  const [grid, picture] = [yearGrid(clock, 2026), yearPicture(model, { year: 2026, base: 'wall' })];
  const wordsAt = (hour) =>
    cellWords(model, grid, picture, (DAY_OF_PARTY - grid.firstDay) * CELLS_PER_DAY + 4 * hour, {}).lines[0]?.words;
  expect([12, 19, 23].map(wordsAt)).toEqual([undefined, 'off: Party', 'Party, 22:00 CET – 05:00 CET (7 h)']);
});

test('the table names it, and the totals count it', () => {
  const range = { from: clock.startOfDay(DAY_OF_PARTY), to: clock.startOfDay(DAY_OF_PARTY + 1) };
  const output = model.outputs.get('bar');
  const [start] = output.signal.windows(range.from, range.to);
  expect(spanNotes(output, Float64Array.of(start), range).get(start).words).toBe('Party');
  const opened = openDesign(design);
  const days = opened.totals('bar', 'day', opened.toTime('2026-10-30'), opened.toTime('2026-11-02'));
  expect(days.map(({ hours }) => hours)).toEqual([5, 2, 10]);
});

test('a clock change tells what it does to special hours', () => {
  const [bar] = design.blocks;
  const specialDays = [{ ...bar.specialDays[0], season: { from: '10-24' } }];
  const [block] = compileStrictly(version3([{ ...bar, specialDays }])).blocks;
  const change = clock.changes(span.from, span.to)[1];
  expect(spanEffects(block, { clock, change, steady: clockWithout(clock, change), wording: {} })).toMatchObject([
    { isTrouble: false, changing: { words: 'Party: 22:00 CEST – 05:00 CET (8 h)' } },
  ]);
});
