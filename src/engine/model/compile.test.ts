import { describe, expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { DesignError, openDesign } from '../index';
import { compile } from './compile';
import { salvage } from './salvage';
import { refusalOfWire } from './wires';

const daily = { triggerDateTime: '2026-01-01T08:00' };
const many = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);

test('forgives the case and spaces of keywords, and numbers as text', () => {
  const loose = {
    ...daily,
    type: ' Schedule',
    repetition: { every: [{ unit: 'DAY ', count: '2' }] },
    onTime: '0,5',
    strategy: { gap: 'Skip' },
    disabled: 'FALSE',
    offTime: null,
  };
  const { blocks, system } = compile({
    ...designOf([loose], { workdays: ['1', ' 2 '] }),
    version: '1',
    format: 'Schedule-Designer',
  });
  expect(system.workdays).toEqual([1, 2]);
  expect(blocks[0]).toMatchObject({ problems: [], type: 'schedule', raw: loose });
  expect(blocks[0].settings).toMatchObject({
    repetition: { every: [{ unit: 'day', count: 2 }] },
    onTime: 0.5,
    strategy: { gap: 'skip' },
  });
});

test.each([
  [[], 'A design is a JSON object'],
  [{ version: 1 }, 'format: This is not a Schedule Designer file'],
  [{ ...designOf([]), version: 4 }, 'version: This design is of version 4'],
  [{ ...designOf([]), system: {} }, 'system.startDateTime: Missing'],
  [{ ...designOf([]), blocks: [5] }, 'blocks[0]: Must be a block'],
  [{ ...designOf([]), deep: nested(32) }, 'the limit on nesting is 32'],
  [designOf(many(5001, (i) => ({ id: `b${i}`, type: 'or' }))), 'the limit is 5,000 blocks'],
  [designOf([], { holidays: many(50_001, () => '2026-01-01') }), 'the limit is 50,000 holidays'],
  [designOf([], { stopDateTime: '2025-01-01' }), 'system.stopDateTime: Must be after the start'],
  [designOf([], { workdays: [1, 7] }), 'system.workdays[1]: Must be a weekday from 0 (Sunday) to 6 (Saturday), not 7.'],
  [designOf([], { holidays: ['2026-02-30'] }), 'system.holidays[0]: "2026-02-30" does not exist'],
  [designOf([], { holidays: [{ date: '2026-02-03', until: '2026-02-01' }] }), 'system.holidays[0].until'],
  [designOf([daily, daily]), 'blocks[1].id: "s" is already the id of blocks[0]'],
  [designOf([{ ...daily, id: '1st' }]), 'blocks[0].id: Must be a letter'],
  [designOf([{ type: 'shedule' }]), 'Did you mean "schedule"?'],
  [designOf([{ ...daily, repetition: 'dayly' }]), 'Did you mean "daily"?'],
  [designOf([{ ...daily, onTime: '1,500' }]), 'blocks[0].onTime: Must be a number of seconds'],
  [
    designOf([{ ...daily, repetition: { every: [{ unit: 'day', count: 1.5 }] } }]),
    'blocks[0].repetition.every[0].count',
  ],
  [
    designOf([{ ...daily, strategy: { overlap: 'last' } }]),
    'blocks[0].strategy.overlap: Must be "first", "second" or "both"',
  ],
  [designOf([{ type: 'timer', triggerDateTime: '2026-10-25T02:30' }]), '2026-10-25T02:30 CEST or 2026-10-25T02:30 CET'],
  [
    designOf([
      {
        type: 'profile',
        points: [
          [0, 1],
          [0, 2],
        ],
      },
    ]),
    'blocks[0].points[1]: Times must rise',
  ],
  [designOf([{ ...daily, repetition: 1e308 }]), 'blocks[0].repetition: Must be a positive number'],
  [designOf([{ type: 'sine' }]), 'blocks[0].f: Missing'],
  [designOf([daily, { id: 'n', type: 'not' }], {}, ['x > n.u']), 'connections[0].from: There is no block "x"'],
  [
    designOf([daily, { id: 'n', type: 'not' }], {}, ['s > n']),
    'connections[0].to: "n" is not one of the block\'s inputs. Write "n.u".',
  ],
  [
    designOf([daily, { id: 'n', type: 'not' }], {}, ['s > n.u', 's.y > n.u']),
    'connections[1]: There is already a wire',
  ],
  [designOf([{ type: 'edge' }, { id: 'n', type: 'sum' }], {}, ['s > n.u']), '"s" gives events'],
  [designOf([{ type: 'or' }], {}, ['s > s.u']), 'connections[0]: This wire closes a cycle: s → s'],
])('refuses by place and cause (%#)', (json, words) => {
  expect(() => openDesign(json)).toThrow(DesignError);
  expect(() => openDesign(json)).toThrow(words);
});

test('opens a design that is just within every limit', () => {
  const blocks = many(5000, (i) => ({ id: `b${i}`, type: 'or' }));
  expect(
    compile({ ...designOf(blocks, { holidays: many(50_000, () => '2026-01-01') }), deep: nested(31) }).problems,
  ).toEqual([]);
});

test('lists every fault, and the good blocks still run', () => {
  const model = compile(
    designOf([{ id: 'bad', triggerDateTime: 5, onTime: -1 }, daily, { id: 'any', type: 'or' }], {}, [
      'bad > any.u',
      's > any.u',
    ]),
  );
  expect(model.problems.map(({ path }) => path)).toEqual(['blocks[0].triggerDateTime', 'blocks[0].onTime']);
  expect(model.outputs.get('any').signal.windows(model.system.span.from, model.system.span.to)).toHaveLength(730);
});

test('an edit recompiles the block and what it feeds, and nothing else', () => {
  const design = designOf([daily, { ...daily, id: 'other' }, { id: 'n', type: 'not' }], {}, ['s > n.u']);
  const before = compile(design);
  const after = compile({ ...design, blocks: design.blocks.with(0, { ...design.blocks[0], onTime: 1 }) }, before);
  expect(after.blocks.map((block, i) => block === before.blocks[i])).toEqual([false, true, false]);
});

test('moving a block or the system keeps what was built', () => {
  const design = designOf([daily]);
  const position = { x: 1, y: 2 };
  const before = compile(design);
  const after = compile(
    { ...design, system: { ...design.system, position }, blocks: [{ ...design.blocks[0], position }] },
    before,
  );
  expect([after.systemPosition, after.blocks[0].settings.position, after.blocks[0].raw.position]).toEqual([
    position,
    position,
    position,
  ]);
  expect(after.system).toBe(before.system);
  expect(after.blocks[0].schedule).toBe(before.blocks[0].schedule);
});

test('salvage gives ids to blocks that lack one of their own, and refuses a faulty system', () => {
  const { design, repairs } = salvage(designOf([daily, daily, { id: undefined }, { id: 'block2' }]));
  expect(design.blocks.map((block) => block.id)).toEqual(['s', 'block3', 'block4', 'block2']);
  expect(repairs).toHaveLength(2);
  expect(() => salvage(designOf([], { timezone: 'Mars' }))).toThrow('system.timezone');
});

test('says why a new wire would be refused', () => {
  const model = modelOf(
    [
      { id: 'a', type: 'or' },
      { id: 'b', type: 'or' },
      { id: 'c', type: 'or' },
    ],
    {},
    ['a > b.u', 'b > c.u'],
  );
  const refusal = (from, to) => refusalOfWire(model, { block: from, port: 'y' }, { block: to, port: 'u' });
  expect(refusal('c', 'a')).toContain('a → b → c → a');
  expect(refusal('a', 'b')).toContain('already wired');
  expect(refusal('a', 'c')).toBeUndefined();
});

describe('the library', () => {
  const design = openDesign(
    designOf([daily, { id: 'e', type: 'edge' }, { id: 'clock', type: 'simDateTime' }], {}, ['s > e.u']),
  );

  test('steps through the triggers of schedules and edges', () => {
    for (const id of ['s', 'e']) {
      expect([
        design.next(id, 0),
        design.next(id, 28_800),
        design.previous(id, 28_801),
        design.previous(id, 28_800),
      ]).toEqual([28_800, 115_200, 28_800, null]);
      expect(design.triggers(id)).toBeInstanceOf(Float64Array);
    }
  });

  test('names what is wrong with an argument', () => {
    expect(() => design.triggers('z')).toThrow('There is no block "z"');
    expect(() => design.valueAt('clock', 0)).toThrow('"clock.hours"');
    expect(() => design.windows('clock.hours')).toThrow('has no windows');
    expect(() => design.next('s', NaN)).toThrow('t: Must be simulation seconds');
    expect(() => design.toDateTime(1e12)).toThrow('1970 to 4000');
    expect(() => design.toTime('2026-10-25T02:30')).toThrow(DesignError);
  });
});
