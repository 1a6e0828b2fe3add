import { expect, it } from 'vitest';
import { ticksFor } from './valueScale';

it('ends at a peak that is round but for the last digit', () => {
  expect(ticksFor(0, 8.000000000000002, 132)).toEqual([0, 2, 4, 6, 8]);
  expect(ticksFor(0, 8.01, 132).at(-1)).toBe(10);
});
