import { expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { parseDate } from '../time/dateTimeText';
import { readInstant } from '../time/moment';
import { HOUR } from '../time/units';
import { disconnect, moveBlocks } from './edits';
import { fragmentOf, pasteFragment } from './fragments';
import { restoreDay } from './schedule/skip';
import { snap } from './schedule/snap';

const not = (id, more = {}) => ({ id, type: 'not', ...more });

test('a block can be moved straight down', () => {
  const design = designOf([not('a', { position: { x: 8, y: 8 } })]);
  expect(moveBlocks(design, new Map([['a', { x: 8, y: 16 }]])).blocks[0].position).toEqual({ x: 8, y: 16 });
});

test('removing the second copy of a wire keeps the first', () => {
  const design = designOf([not('a'), not('b')], {}, ['a > b.u', 'a > b.u']);
  expect(disconnect(design, design.connections[1]).connections).toEqual([{ from: 'a', to: 'b.u' }]);
});

test('copies of numbered names count on, each to a number of its own', () => {
  const design = designOf([not('a', { name: 'Line 1' }), not('b', { name: 'Line 2' })]);
  const { blocks } = pasteFragment(design, fragmentOf(design, ['a', 'b']));
  expect(blocks.map(({ name }) => name)).toEqual(['Line 1', 'Line 2', 'Line 3', 'Line 4']);
});

test.each([
  ['2026-08-03', { date: '2026-08-04', until: '2026-08-07' }],
  ['2026-08-07', { date: '2026-08-03', until: '2026-08-06' }],
])('restoring %s takes that end off a range of exceptions', (day, rest) => {
  const exceptDates = [{ date: '2026-08-03', until: '2026-08-07' }];
  const [block] = modelOf([{ triggerDateTime: '2026-01-01T08:00', exceptDates }]).blocks;
  expect(restoreDay(block as never, parseDate(day))).toEqual({ exceptDates: [rest] });
});

test.each(['CEST', 'CET'])('a drag by whole hours reaches the doubled 02:00 %s', (suffix) => {
  const { clock } = modelOf([]).system;
  expect(clock.text(snap(clock, readInstant(`2026-10-25T02:10 ${suffix}`, clock), HOUR))).toBe(
    `2026-10-25T02:00 ${suffix}`,
  );
});
