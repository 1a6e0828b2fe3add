import { expect, test } from 'vitest';
import { designOf } from '../../../testing/designs';
import { exported } from '../../../testing/exports';

test('a series has a row for a last step that the range cuts short', () => {
  const { text } = exported('series', designOf([{ type: 'not' }]), { to: 2000, step: 900 } as never);
  expect(
    text
      .trim()
      .split('\n')
      .map((row) => row.split(',')[2]),
  ).toEqual(['t', '0', '900', '1800']);
});
