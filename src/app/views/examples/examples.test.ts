import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../../engine/model/compile';
import { valueAt } from '../../../engine/signals/value';
import { readInstant } from '../../../engine/time/moment';
import { EXAMPLES } from './catalogue';
import { viewOf } from './sight';

const designOf = (file) => JSON.parse(readFileSync(`public/examples/${file}.json`, 'utf8'));
const withoutLooks = ({ name: _name, color: _color, position: _position, ...rest }) => rest;

const cases = readFileSync('test/fixtures/cases/blocks.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(({ name }) => name.startsWith('example: '));

test('the gallery lists every file, the library’s seven among them', () => {
  expect(EXAMPLES.map(({ file }) => `${file}.json`).sort()).toEqual(readdirSync('public/examples').sort());
  expect(EXAMPLES).toHaveLength(9);
  expect(cases).toHaveLength(7);
});

describe.each(EXAMPLES)('$name', ({ file, name, opening, tour, pictured }) => {
  test('compiles, with no unknown key or unwired input', () => {
    const model = compileStrictly(designOf(file));
    expect(model.notes).toEqual([]);
    expect(model.design.name).toBe(name);
    expect([...model.outputs.keys()]).toEqual(expect.arrayContaining(pictured));
  });

  test('looks at its own span, with the cursor in view', () => {
    const { system, blockById } = compileStrictly(designOf(file));
    for (const sight of [opening, ...Object.values(tour ?? {})]) {
      const { range, cursor, selection } = viewOf(sight, system);
      const inOrder = [system.span.from, range.from, cursor, range.to, system.span.to];
      expect(inOrder).toEqual(inOrder.toSorted((a, b) => a - b));
      expect(selection.filter((id) => !blockById.has(id))).toEqual([]);
    }
  });
});

test.each(cases)('$name has the exact parameters of its case', ({ name, design }) => {
  const { system, blocks, connections = [] } = designOf(name.replace('example: ', '').replaceAll(' ', '-'));
  expect(withoutLooks(system)).toEqual(design.system);
  expect(blocks.map(withoutLooks)).toEqual(design.blocks);
  expect(connections).toEqual(design.connections);
});

test('the plant has the staffed hours that its note gives', () => {
  const { outputs, system } = compileStrictly(designOf('three-shift-plant'));
  const hoursAt = (text) => valueAt(outputs.get('hours').signal, readInstant(text, system.clock));
  expect(hoursAt('2026-10-26T05:59:59.999')).toBeCloseTo(137, 4);
  expect(hoursAt('2026-10-19T05:59:59.999')).toBeCloseTo(136, 4);
});
