import { expect, test } from 'vitest';
import { findCrowds } from './crowds';

const every = (step, length, count, start = 0) =>
  Array.from({ length: count }, (_, i) => ({ from: start + i * step, to: start + i * step + length }));

test('close windows become their share, and a lone or a long one stays itself', () => {
  const others = [
    { from: 615, to: 900 },
    { from: 2000, to: 2001 },
  ];
  const { apart, crowds } = findCrowds([...every(15, 1, 41), ...others], 20);
  expect(apart).toEqual(others);
  expect([crowds[0].from, crowds.at(-1).to]).toEqual([0, 601]);
  expect(crowds.map(({ share }) => share)).toEqual(Array(5).fill(1 / 15));
});

test('windows with room between them, and a burst too short to show a share, are no crowd', () => {
  expect(findCrowds(every(15, 1, 40), 15).crowds).toEqual([]);
  expect(findCrowds(every(2, 1, 5), 20).apart).toHaveLength(5);
});
