// Reading takes shortcuts past plain numbers, a list's items and unchanged parts. None may let a fault through.
import { expect, it } from 'vitest';
import { designOf } from '../../testing/designs';
import { compile } from './compile';

const faultsOf = (points) => compile(designOf([{ type: 'profile', points }])).problems.map(({ path }) => path);

it('refuses a number that is too large, and a list that is too short', () => {
  expect(faultsOf([[0, -1e100]])).toEqual([]);
  for (const value of [-1.1e100, Infinity, NaN]) expect(faultsOf([[0, value]])).toEqual(['blocks[0].points[0][1]']);
  expect(faultsOf([])).toEqual(['blocks[0].points']);
});

it('refuses an edit that nests too deeply', () => {
  const design = designOf([{ type: 'constant', extra: [] }]);
  const extra = JSON.parse('['.repeat(200) + ']'.repeat(200));
  expect(() => compile({ ...design, blocks: [{ ...design.blocks[0], extra }] }, compile(design))).toThrow('too deeply');
});
