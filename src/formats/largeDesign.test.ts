import { expect, test, vi } from 'vitest';
import { TZDB_VERSION } from '../engine/time/tzdb';
import { designOf } from '../testing/designs';
import { exported } from '../testing/exports';
import { writeDesignFile } from './design/designFile';
import { readDesignFile } from './design/readDesignFile';

// A hundredth of the real limit, so that the tests are quick.
vi.mock('../engine/support/limits', async (original) => {
  const real = await original();
  return { ...real, LIMITS: { ...real.LIMITS, fileBytes: 100_000 } };
});

const profile = (count) => designOf([{ type: 'profile', points: Array.from({ length: count }, (_, i) => [i, i % 7]) }]);

test('a design that indentation would take past the limit is written without, and opens again', () => {
  const design = { ...profile(9000), extra: [1e20, -1.5e-7, 1200000, 0.0001234, 1000.5, 1.2345e300, 'a: b'] };
  const text = writeDesignFile(design);
  expect(readDesignFile(text)).toEqual({ ...design, tzdb: TZDB_VERSION });
  expect(text).toContain('[1e20,-15e-8,12e5,1234e-7,1000.5,12345e296,"a: b"]');
  expect(writeDesignFile(readDesignFile(text))).toBe(text);
  expect(writeDesignFile(profile(4000))).toContain('\n        [3999, 2]\n');
});

test('lists of numbers alone are as short, and keep what JSON cannot hold', () => {
  const extra = [
    [[12_000_000, -1.5e-7], [1000.5, 1e21], []],
    [3000, Infinity],
  ];
  const text = writeDesignFile({ ...profile(9000), extra });
  expect(text).toContain('[[[12e6,-15e-8],[1000.5,1e21],[]],[3e3,1e999]]');
  expect(readDesignFile(text).extra).toEqual(extra);
});

test('the limit is in bytes, not letters', () => {
  const design = { ...profile(3000), extra: '夜'.repeat(20_000) };
  expect(readDesignFile(writeDesignFile(design)).extra).toBe(design.extra);
});

test('a design that fits in no file is refused', () => {
  expect(() => exported('json', profile(15_000))).toThrow('would not open again');
});

test.each(['ics', 'modelica'])('an export as %s that is too large to open again says so, and is whole', (format) => {
  const pulse = { type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: { cron: '* * * * *' }, onTime: 1 };
  const design = { ...designOf([pulse]), version: 2 };
  const [small, large] = [600, 400_000].map((to) => exported(format, design, { to }));
  expect(small.notes.join()).not.toContain('open again');
  expect(large.notes.at(-1)).toContain('will not open again here');
  expect(large.text.length).toBeGreaterThan(100_000);
});
