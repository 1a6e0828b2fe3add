// What the page would draw after any run of edits is what a fresh compile gives.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { connect, disconnect, removeBlocks, updateBlock, updateSystem } from '../../../engine/edit/edits';
import { compile } from '../../../engine/model/compile';
import { answer, fingerprintFor } from '../../../engine/queries/queries';
import { DAY, HOUR } from '../../../engine/time/units';
import { designOf, seeded } from '../../../testing/designs';
import { edit, getDesign, redo, replaceHistory, undo } from '../stores/designStore';
import { patchFor } from './designPatch';
import { getModel } from './model';
import './worker';

const worker = vi.hoisted(() => ({ api: undefined, design: undefined }));
vi.mock('comlink', () => ({ expose: (api) => (worker.api = api) }));

const START = designOf(
  [
    { id: 'a', triggerDateTime: '2026-03-20T02:30', onTime: 7200 },
    { id: 'b', triggerDateTime: '2026-03-20T03:00', repetition: 'workdays', offTime: '09:00' },
    { id: 'both', type: 'and' },
    { id: 'total', type: 'integrator' },
    { id: 'clock', type: 'simDateTime' },
  ],
  { startDateTime: '2026-03-20', stopDateTime: '2026-04-10' },
  ['a > both.u', 'both > total.u'],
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
  type: ['schedule', 'and', 'or', 'integrator', 'teapot'],
};
const SYSTEM_VALUES = {
  timezone: ['Europe/Berlin', 'Europe/London', 'Nowhere'],
  holidays: [undefined, ['2026-03-27'], ['2026-03-30', 'soon']],
  workdays: [undefined, [0, 6]],
  startDateTime: ['2026-03-20', '2026-03-28'],
  position: [undefined, { x: 0, y: 0 }, 3],
  name: [undefined, 'Plant'],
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
      fc.constantFrom(...IDS, 'clock.isHoliday', 'clock.hours'),
      fc.constantFrom('both.u', 'total.u', 'total.reset'),
    ),
  },
  fc.tuple(fc.constant('unwire'), fc.nat(2)),
  fc.tuple(fc.constant('remove'), id),
  fc.tuple(fc.constantFrom('undo', 'redo', 'reverse')),
);
const STEPS = {
  block: (block, patch) => edit((design) => updateBlock(design, block, patch)),
  system: (patch) => edit((design) => updateSystem(design, patch)),
  wire: (start, end) => edit((design) => connect(design, { from: start, to: end })),
  unwire: (index) => edit((design) => disconnect(design, design.connections[index])),
  remove: (block) => edit((design) => removeBlocks(design, [block])),
  reverse: () => edit((design) => ({ ...design, blocks: design.blocks.toReversed() })),
  undo,
  redo,
};

const QUESTIONS = [
  { name: 'findings', input: {} },
  { name: 'listing', input: range },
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

test('after random edits, kept results and the worker agree with a fresh compile', () => {
  fc.assert(fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), check), seeded(60));
});

test('moving, colouring or renaming a block keeps its results', () => {
  const keyOf = (design) => fingerprintFor(compile(design), { name: 'values', input: { block: 'total', at: from } });
  expect(keyOf(updateBlock(START, 'a', { name: 'Mill', color: 'red', position: { x: 8, y: 8 } }))).toBe(keyOf(START));
  expect(keyOf(updateBlock(START, 'b', { offTime: '10:00' }))).toBe(keyOf(START));
  expect(keyOf(updateBlock(START, 'a', { onTime: 60 }))).not.toBe(keyOf(START));
});
