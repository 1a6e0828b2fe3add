import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manualFiles } from '../scripts/manual.mjs';
import { GUIDE, placeOfBlock, placeOfFinding } from '../src/app/parts/help/places';
import { BLOCK_TYPES } from '../src/engine/blocks/registry';
import { FINDING_CODES } from '../src/engine/design/codes';

const files = manualFiles();

function exists(address, from = '') {
  const { pathname, hash } = new URL(address, `http://app/${from}`);
  const content = files.get(pathname.slice(1));
  if (!content) return !hash && existsSync(`public${pathname}`);
  return !hash || content.includes(` id="${hash.slice(1)}"`);
}

test('every block and every finding has a place of its own in the manual', () => {
  const places = [GUIDE, ...BLOCK_TYPES.map(placeOfBlock), ...FINDING_CODES.map(placeOfFinding)];
  expect(places.filter((place) => !exists(place))).toEqual([]);
  expect(new Set(places).size).toBe(places.length);
});

test.each([...files.keys()].filter((name) => name.endsWith('.html')))(
  'the links and pictures of %s are served',
  (page) => {
    const addresses = [...files.get(page).matchAll(/ (?:href|src)="(?!http)(.*?)"/g)].map(([, address]) => address);
    expect(addresses.length).toBeGreaterThan(10);
    expect(addresses.filter((address) => !exists(address, page))).toEqual([]);
  },
);
