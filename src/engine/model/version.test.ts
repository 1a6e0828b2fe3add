import { expect, test } from 'vitest';
import { designOf, version2 } from '../../testing/designs';
import { openDesign } from '..';
import { addBlock, removeBlocks, updateBlock, updateSystem } from '../edit/edits';
import { compile } from './compile';
import { outputUnit } from './outputLabel';
import { withFittingVersion, withLowestVersion } from './version';

const plain = { type: 'constant', value: 1 };

test.each(['hours', 'rota', 'product', 'switch', 'expect'])('%s is invalid in version 1', (type) => {
  expect(() => openDesign(designOf([{ type }]))).toThrow(
    `blocks[0].type: "${type}" is not in version 1; version 2 reads it.`,
  );
});

test('a new key is unknown in version 1, whatever it holds', () => {
  const design = designOf([{ ...plain, unit: 7 }]);
  expect(openDesign(design).findings()).toMatchObject([
    { code: 'unknown-key', message: expect.stringContaining('version 2 reads it') },
  ]);
  expect(outputUnit(compile(design), { block: 's', port: 'y' })).toBeUndefined();
});

test('the lowest version that holds a design is kept', () => {
  const versions = [plain, { ...plain, unit: 'kW' }, { type: 'product' }].map(
    (block) => withLowestVersion(version2([block])).version,
  );
  expect(versions).toEqual([1, 2, 2]);
});

test('edits raise the version and lower it again', () => {
  let design = designOf([plain]);
  const versions = [
    (before) => addBlock(before, { type: 'switch' }),
    (before) => removeBlocks(before, ['switch']),
    (before) => updateBlock(before, 's', { unit: 'kW' }),
    (before) => updateBlock(before, 's', { unit: undefined }),
    (before) => updateSystem(before, { extraWorkdays: ['2026-01-03'] }),
  ].map((edit) => (design = withFittingVersion(design, edit(design))).version);
  expect(versions).toEqual([2, 1, 2, 1, 2]);
});

test('a key that lay unread does not raise the version when something else is edited', () => {
  const before = designOf([{ ...plain, unit: 'kW' }]);
  expect(withFittingVersion(before, updateBlock(before, 's', { value: 2 })).version).toBe(1);
});
