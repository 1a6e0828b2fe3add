import { expect, test } from 'vitest';
import { columnScroll } from './columnScroll';

const EDGES = [0, 100, 180, 300, 400, 550];

test.each([
  ['one in view moves nothing', 280, 1, 0, { left: 0, slack: 30 }],
  ['one to the right comes in by whole columns', 280, 2, 0, { left: 100, slack: 30 }],
  ['the last needs room after it', 280, 4, 0, { left: 300, slack: 30 }],
  ['one to the left comes first', 280, 1, 300, { left: 100, slack: 30 }],
  ['a half hidden one goes', 280, 2, 130, { left: 180, slack: 30 }],
  ['one wider than the room shows its start', 120, 4, 0, { left: 400, slack: 0 }],
  ['a table that fits stays', 550, 4, 0, { left: 0, slack: 0 }],
])('%s', (_, room, column, scrolled, right) => {
  expect(columnScroll(EDGES, room, column, scrolled)).toEqual(right);
});
