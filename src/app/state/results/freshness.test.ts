// What the page would draw after any run of edits is what a fresh compile gives.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { connect, disconnect, removeBlocks, updateBlock, updateSystem } from '../../../engine/edit/edits';
import { compile } from '../../../engine/model/compile';
import { fingerprintFor } from '../../../engine/model/fingerprint';
import { answer } from '../../../engine/queries/queries';
import { DAY, HOUR } from '../../../engine/time/units';
import { seeded, version2 } from '../../../testing/designs';
import { edit, getDesign, redo, replaceHistory, undo } from '../stores/designStore';
import { patchFor } from './designPatch';
import { getModel } from './model';
import './worker';

const worker = vi.hoisted(() => ({ api: undefined, design: undefined }));
vi.mock('comlink', () => ({ expose: (api) => (worker.api = api) }));

const START = version2(
  [
    { id: 'a', triggerDateTime: '2026-03-20T02:30', onTime: 7200 },
    { id: 'b', triggerDateTime: '2026-03-20T03:00', repetition: 'workdays', offTime: '09:00' },
    { id: 'both', type: 'and' },
    { id: 'total', type: 'integrator' },
    { id: 'clock', type: 'simDateTime' },
    { id: 'open', type: 'hours', periods: [{ days: ['workday', 0], from: '02:30', to: '12:00', value: 3 }] },
    {
      id: 'rota',
      type: 'rota',
      startDate: '2026-03-20',
      pattern: 'N-',
      shifts: { N: { from: '22:00', to: '06:00' } },
      crews: [{ id: 'x' }],
    },
    { id: 'cost', type: 'product' },
    { id: 'pick', type: 'switch' },
    { id: 'check', type: 'expect', atMost: 1 },
  ],
  { startDateTime: '2026-03-20', stopDateTime: '2026-04-10' },
  ['a > both.u', 'both > total.u', 'a > check.u', 'rota.x > check.u', 'open.value > cost.u', 'b > pick.when'],
);
const IDS = START.blocks.map(({ id }) => id);
const from = Date.UTC(2026, 2, 26) * 1000;
const range = { from, to: from + 6 * DAY };

/** Valid and faulty values, for keys that matter to results and for those that are only looks. */
const BLOCK_VALUES = {
  name: [undefined, 'Mill', 'Kiln', 101],
  color: [undefined, '#112233', 7],
  position: [undefined, { x: 8, y: 8 }, { x: 16, y: 8 }, 'left'],
  disabled: [undefined, true, 'maybe'],
  onTime: [undefined, 0, 3600, -1],
  triggerTimezone: [undefined, 'Asia/Tokyo', 'Nowhere'],
  skipHolidays: [undefined, true],
  k: [undefined, 2],
  accept: [undefined, ['gap'], ['window-crosses-change', 'unconnected', 'never-on'], ['nothing']],
  unit: [undefined, 'kW', 5],
  crews: [[{ id: 'x', name: 'Red' }], [{ id: 'x', offset: 1 }], [{ id: 'z' }], 'none'],
  type: ['schedule', 'and', 'or', 'integrator', 'product', 'teapot'],
};
const SYSTEM_VALUES = {
  timezone: ['Europe/Berlin', 'Europe/London', 'Nowhere'],
  holidays: [undefined, ['2026-03-27'], ['2026-03-30', 'soon']],
  workdays: [undefined, [0, 6]],
  startDateTime: ['2026-03-20', '2026-03-28'],
  position: [undefined, { x: 0, y: 0 }, 3],
  name: [undefined, 'Plant'],
  accept: [undefined, ['unknown-key', 'holidays-end'], 'gap'],
};

const patchOf = (values) =>
  fc.oneof(...Object.keys(values).map((key) => fc.record({ [key]: fc.constantFrom(...values[key]) })));
const id = fc.constantFrom(...IDS);
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('block'), id, patchOf(BLOCK_VALUES)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('system'), patchOf(SYSTEM_VALUES)) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('wire'),
      fc.constantFrom(...IDS, 'clock.isHoliday', 'clock.hours', 'rota.x', 'open.value'),
      fc.constantFrom('both.u', 'total.u', 'total.reset', 'check.u', 'check.during', 'cost.u', 'pick.on'),
    ),
  },
  fc.tuple(fc.constant('unwire'), fc.nat(5)),
  fc.tuple(fc.constant('version'), fc.constantFrom(1, 2)),
  fc.tuple(fc.constant('remove'), id),
  fc.tuple(fc.constantFrom('undo', 'redo', 'reverse')),
);
const STEPS = {
  block: (block, patch) => edit((design) => updateBlock(design, block, patch)),
  system: (patch) => edit((design) => updateSystem(design, patch)),
  wire: (start, end) => edit((design) => connect(design, { from: start, to: end })),
  unwire: (index) => edit((design) => disconnect(design, design.connections[index])),
  remove: (block) => edit((design) => removeBlocks(design, [block])),
  version: (version) => replaceHistory({ design: { ...getDesign(), version }, past: [], future: [] }),
  reverse: () => edit((design) => ({ ...design, blocks: design.blocks.toReversed() })),
  undo,
  redo,
};

const QUESTIONS = [
  { name: 'findings', input: {} },
  { name: 'nextTriggers', input: { block: 'a', from, count: 5 } },
  { name: 'listing', input: range },
  { name: 'totals', input: { by: 'week', ...range } },
  { name: 'lane', input: { output: 'rota.x', ...range, width: 16 } },
  { name: 'changeEffects', input: { zone: 'Europe/Berlin', at: from + 3 * DAY + HOUR } },
  { name: 'lane', input: { output: 'clock.isHoliday', ...range, width: 8 } },
  ...IDS.flatMap((block) => [
    { name: 'lane', input: { output: block, ...range, width: 16, withGhosts: true } },
    { name: 'blockFindings', input: { block } },
    { name: 'nextTrigger', input: { block, after: from } },
    { name: 'values', input: { block, at: from + 2 * HOUR } },
  ]),
];

function check(steps) {
  replaceHistory({ design: START, past: [], future: [] });
  const cache = new Map();
  for (const [kind, ...parts] of [['redo'], ...steps]) {
    STEPS[kind](...parts);
    const [design, model] = [getDesign(), getModel()];
    const fresh = compile(structuredClone(design));
    worker.api.load(patchFor(design, worker.design));
    worker.design = design;
    expect(model.problems).toEqual(fresh.problems);
    for (const question of QUESTIONS) {
      const key = JSON.stringify([fingerprintFor(model, question), question]);
      if (!cache.has(key)) cache.set(key, answer(model, question));
      const right = answer(fresh, question);
      expect([question, cache.get(key), worker.api.quickly(question)]).toEqual([question, right, right]);
    }
  }
}

test('a block whose name is mended runs again, and so does what it feeds', () => {
  check([
    ['block', 'a', { name: 101 }],
    ['block', 'a', { name: 'Mill' }],
  ]);
});

test("a check's finding follows the names of its inputs", () => {
  check([
    ['block', 'a', { name: 'Mill' }],
    ['block', 'rota', { crews: [{ id: 'x', name: 'Red' }] }],
    ['block', 'rota', { name: 'Plant' }],
  ]);
  const [{ detail }] = answer(getModel(), { name: 'blockFindings', input: { block: 'check' } });
  expect(detail).toContain('Mill and Plant · Red are on');
});

test('results follow what is accepted, and its reopening', () => {
  check([
    ['block', 'a', { accept: ['gap'] }],
    ['block', 'open', { accept: ['gap'] }],
    ['system', { name: 'Plant' }],
    ['system', { accept: ['unknown-key'] }],
    ['system', { timezone: 'Europe/London' }],
    ['undo'],
  ]);
  const kept = answer(getModel(), { name: 'findings', input: {} }).filter(({ accepted }) => accepted);
  expect(kept.map(({ block, code }) => `${block} ${code}`)).toEqual(['undefined unknown-key', 'a gap', 'open gap']);
});

test('results follow a change of version', () => {
  check([['version', 1], ['block', 'total', { unit: 'kW' }], ['undo'], ['version', 2]]);
});

test('after random edits, kept results and the worker agree with a fresh compile', () => {
  fc.assert(fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), check), seeded(60));
});

test('moving, colouring or renaming a block keeps its results', () => {
  const keyOf = (design) => fingerprintFor(compile(design), { name: 'values', input: { block: 'total', at: from } });
  expect(keyOf(updateBlock(START, 'a', { name: 'Mill', color: 'red', position: { x: 8, y: 8 } }))).toBe(keyOf(START));
  expect(keyOf(updateBlock(START, 'b', { offTime: '10:00' }))).toBe(keyOf(START));
  expect(keyOf(updateBlock(START, 'a', { onTime: 60 }))).not.toBe(keyOf(START));
});
