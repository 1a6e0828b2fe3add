import fc from 'fast-check';
import { zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { readView } from '../../app/state/stores/readView';
import { readLink, writeLink } from './linkFormat';

const seeded = { seed: 20261025, numRuns: 300 };
const linkOf = (bytes: Uint8Array) => `#design=1.${Buffer.from(zlibSync(bytes)).toString('base64url')}`;
const content = {
  design: { name: 'Walzwerk «夜勤» 🏭', blocks: Array.from({ length: 900 }, (_, n) => ({ id: `b${n * 7919}` })) },
};
const link = writeLink(content);

test('any content comes back as it went in', () => {
  expect(readLink(link)).toEqual(content);
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
      const design = JSON.parse(json);
      expect(JSON.stringify(readLink(writeLink({ design })).design)).toBe(JSON.stringify(design));
    }),
    seeded,
  );
});

test('punctuation after a link does no harm', () => {
  expect(readLink(`${link}).`)).toEqual(content);
});

test('a link that is cut short is refused', () => {
  fc.assert(
    fc.property(fc.integer({ min: 8, max: link.length - 1 }), (length) => {
      expect(() => readLink(link.slice(0, length))).toThrow('damaged or cut short');
    }),
    seeded,
  );
});

test('a wrong letter never opens as another design', () => {
  fc.assert(
    fc.property(fc.integer({ min: 10, max: link.length - 1 }), fc.constantFrom(...'Aa0-_%'), (at, letter) => {
      let outcome: unknown;
      try {
        outcome = readLink(link.slice(0, at) + letter + link.slice(at + 1));
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toBeOneOf([content, expect.stringContaining('damaged')]);
    }),
    seeded,
  );
});

test('the limits are named', () => {
  expect(() => readLink(linkOf(new Uint8Array(40e6)))).toThrow('limit of 10 MB');
  expect(() => readLink(`#design=1.${'A'.repeat(2e6)}`)).toThrow('2 million characters');
  expect(() => writeLink({ design: 'x'.repeat(11e6) })).toThrow('limit of 10 MB');
});

test('a newer format is told apart from damage', () => {
  expect(() => readLink(link.replace('=1.', '=2.'))).toThrow('format 2, from a newer');
});

test('whatever stands in place of a view gives a usable one', () => {
  const ends = fc.record({ from: fc.oneof(fc.double(), fc.jsonValue()), to: fc.double() });
  const any = fc.jsonValue();
  fc.assert(
    fc.property(
      fc.oneof(any, fc.record({ range: ends, tab: any, axis: any, selection: any, whatIf: any })),
      (value) => {
        const { range, tab, selection } = readView(value);
        expect(!range || (range.from < range.to && Number.isFinite(range.to - range.from))).toBe(true);
        expect(tab).toBe('timeline');
        expect(selection!.every((id) => typeof id === 'string')).toBe(true);
      },
    ),
    seeded,
  );
});
