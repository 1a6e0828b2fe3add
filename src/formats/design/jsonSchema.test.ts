import Ajv from 'ajv/dist/2020';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { designJsonSchema } from '../../engine/model/jsonSchema';
import { validCases } from '../../testing/exports';
import { writeDesignFile } from './designFile';

const validate = new Ajv({ strictTuples: false }).compile(designJsonSchema());
const example = JSON.parse(readFileSync('docs/rolling-mill.json', 'utf8'));

test('the published schema is current (update it with: npx vitest run jsonSchema -u)', async () => {
  await expect(`${JSON.stringify(designJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../../public/design.schema.json',
  );
});

test('accepts every valid case and example, as saved', () => {
  const examples = readdirSync('public/examples').map((name) =>
    JSON.parse(readFileSync(`public/examples/${name}`, 'utf8')),
  );
  const designs = [example, ...validCases().map(({ design }) => design), ...examples.filter((file) => file.format)];
  expect(designs.length).toBeGreaterThan(100);
  expect(designs.filter((design) => !validate(JSON.parse(writeDesignFile(design))))).toEqual([]);
});

test.each([
  { version: 4 },
  { system: { timezone: 'UTC' } },
  { system: { ...example.system, workdays: [7] } },
  { blocks: [{ id: '1a', type: 'not' }] },
  { blocks: [{ id: 'a', type: 'xor' }] },
  { blocks: [{ id: 'a', type: 'schedule' }] },
  { blocks: [{ ...example.blocks[0], onTime: -1 }] },
  { blocks: [{ ...example.blocks[0], repetition: 'fortnightly' }] },
  { connections: [{ from: 'shift' }] },
])('refuses %j', (patch) => {
  expect(validate({ ...example, ...patch })).toBe(false);
});
