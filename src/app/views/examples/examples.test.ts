import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openDesign } from '../../../engine';
import { compileStrictly } from '../../../engine/model/compile';
import { valueAt } from '../../../engine/signals/value';
import { readInstant } from '../../../engine/time/moment';
import { EXAMPLES } from './catalogue';
import { viewOf } from './sight';

const designOf = (file) => JSON.parse(readFileSync(`public/examples/${file}.json`, 'utf8'));
const withoutLooks = ({ name: _name, color: _color, position: _position, accept: _accept, ...rest }) => rest;

const casesIn = (file, prefix) =>
  readFileSync(`test/fixtures/cases/${file}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ name }) => name.startsWith(prefix));
const cases = casesIn('blocks', 'example: ');

function faultsIn(design) {
  const opened = openDesign(design);
  const { span, toSeconds } = compileStrictly(design).system;
  const found = opened.findings(0, toSeconds(span.to)).filter(({ severity }) => severity !== 'info');
  return [...new Set(found.map(({ code }) => code))].sort();
}

test('the gallery lists every file, the library’s seven among them', () => {
  expect(EXAMPLES.map(({ file }) => `${file}.json`).sort()).toEqual(readdirSync('public/examples').sort());
  expect(EXAMPLES).toHaveLength(14);
  expect(cases).toHaveLength(7);
});

describe.each(EXAMPLES)('$name', ({ file, name, opening, tour, pictured, faults = [] }) => {
  test('has no warning or error but those it is meant to show', () => {
    expect(faultsIn(designOf(file))).toEqual(faults);
  });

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

test.each([
  ['office hours', 0],
  ['four crews', 1],
  ['what a machine costs', 2],
  ['two jobs', 3],
  ['payday', 4],
])('the job "%s" is example %i, with the parameters of its case', (name, place) => {
  const [{ design }] = casesIn('format-2', `job: ${name}`);
  const { system, blocks, connections = [] } = designOf(EXAMPLES[place].file);
  expect({ ...withoutLooks(system), holidays: system.holidays?.map(({ date }) => date) }).toEqual(design.system);
  expect(blocks.map(withoutLooks)).toEqual(design.blocks);
  expect(connections).toEqual(design.connections);
});

test('the machine has the cost that its note gives', () => {
  const { rows } = casesIn('format-2', 'job: what a machine costs')[0].expect.totals;
  const cost = Object.keys(rows).reduce((sum, key) => sum + (key.endsWith('cost') ? rows[key] : 0), 0);
  expect(EXAMPLES[2].note).toContain(`$${cost.toLocaleString('en')}`);
});

test('the nightly jobs are mended as their note says', () => {
  const design = designOf('nightly-jobs');
  design.blocks[0].triggerDateTime = '2027-01-01T03:00';
  expect(faultsIn(design)).toEqual([]);
});
