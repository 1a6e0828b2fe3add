import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import type { Design } from '../../../engine/design/types';
import * as store from './index';
import {
  asOneStep,
  beginGesture,
  blocksOf,
  cancelGesture,
  connectionsOf,
  edit,
  endGesture,
  getDesign,
  redo,
  undo,
  useDesignStore,
  useView,
} from './index';

const START: Design = {
  format: 'schedule-designer',
  version: 1,
  system: { startDateTime: '2026-01-01T00:00', timezone: 'Europe/Berlin' },
  blocks: [
    { id: 'shift', type: 'schedule', name: 'Shift', triggerDateTime: '2026-01-01T08:00', position: { x: 0, y: 0 } },
    { id: 'off', type: 'not', position: { x: 300, y: 0 } },
    { id: 'both', type: 'and' },
  ],
  connections: [
    { from: 'shift', to: 'off.u' },
    { from: 'off.y', to: 'both.u' },
  ],
};

const reset = () => store.replaceHistory({ design: START, past: [], future: [] });
const steps = () => useDesignStore.getState().past.length;
const setOnTime = (onTime?: number, key?: string) =>
  edit((design) => store.updateBlock(design, 'shift', { onTime }), key);
beforeEach(reset);

describe('history', () => {
  test('a random run of edits undoes through every state to the start, and redoes to the end', () => {
    const idAt = (n: number) => blocksOf(getDesign())[n % blocksOf(getDesign()).length].id;
    const onSelection = (command: () => void) => (a: number, b: number) => {
      store.select([idAt(a), idAt(b)]);
      command();
    };
    const actions: ((a: number, b: number) => unknown)[] = [
      (a, b) => store.insertBlock({ type: 'or', position: { x: a, y: b } }),
      (a, b) => edit((design) => store.updateBlock(design, idAt(a), { onTime: b % 3 || undefined })),
      (a) => edit((design) => store.updateSystem(design, { workdays: [a % 7] })),
      (a, b) => edit((design) => store.connect(design, { from: idAt(a), to: `${idAt(b)}.u` })),
      (a) => edit((design) => store.disconnect(design, connectionsOf(design)[a % 3] ?? { from: '', to: '' })),
      (a) => store.changeBlockId(idAt(a), store.unusedId('renamed', store.idsOf(getDesign()))),
      (a, b) => {
        beginGesture();
        for (const x of [a, a + b, b]) edit((design) => store.moveBlocks(design, new Map([[idAt(a), { x, y: 0 }]])));
        (b % 4 === 0 ? cancelGesture : endGesture)();
      },
      onSelection(store.duplicateSelection),
      onSelection(store.deleteSelection),
      onSelection(store.toggleSelectionDisabled),
    ];
    const run = fc.array(fc.tuple(fc.nat(actions.length - 1), fc.nat(50), fc.nat(50)), {
      minLength: 30,
      maxLength: 80,
    });
    fc.assert(
      fc.property(run, (moves) => {
        reset();
        const states = [structuredClone(START)];
        for (const [action, a, b] of moves) {
          actions[blocksOf(getDesign()).length > 0 ? action : 0](a, b);
          const design = getDesign();
          if (JSON.stringify(design) !== JSON.stringify(states.at(-1))) states.push(structuredClone(design));
          const ids = store.idsOf(design);
          expect(ids.size).toBe(blocksOf(design).length);
          const ends = connectionsOf(design).flatMap(({ from, to }) => [from, to].map(store.blockIdOf));
          expect(ends.filter((id) => !ids.has(id))).toEqual([]);
        }
        expect(steps()).toBe(states.length - 1);
        for (const state of states.toReversed()) {
          expect(getDesign()).toStrictEqual(state);
          undo();
        }
        for (const state of states) {
          expect(getDesign()).toStrictEqual(state);
          redo();
        }
      }),
      { seed: 20260329, numRuns: 60 },
    );
  });

  test('edits with one key make one step, until another edit or an undo comes between', () => {
    setOnTime(1, 'field');
    asOneStep('field', () => setOnTime(12));
    expect(steps()).toBe(1);
    setOnTime(5);
    setOnTime(6, 'field');
    expect(steps()).toBe(3);
    undo();
    setOnTime(7, 'field');
    expect(steps()).toBe(3);
  });

  test('a gesture that is cancelled, or ends where it began, keeps what could be redone', () => {
    setOnTime(60);
    undo();
    for (const finish of [cancelGesture, () => setOnTime(undefined)]) {
      beginGesture();
      setOnTime(5);
      finish();
      endGesture();
      expect(getDesign()).toBe(START);
      expect(useDesignStore.getState().future).toHaveLength(1);
    }
  });

  test('a new edit ends what could be redone', () => {
    setOnTime(60);
    undo();
    setOnTime(90);
    redo();
    expect(getDesign().blocks![0].onTime).toBe(90);
  });

  test('after a thousand steps, the oldest are forgotten', () => {
    for (let onTime = 1; onTime <= 1005; onTime++) setOnTime(onTime);
    expect(steps()).toBe(1000);
    undo();
    expect(getDesign().blocks![0].onTime).toBe(1004);
  });

  test('a gesture is one step, whatever keys its edits have', () => {
    beginGesture();
    asOneStep('one', () => setOnTime(1));
    asOneStep('other', () => setOnTime(2));
    endGesture();
    expect(steps()).toBe(1);
  });

  test('cancelling a gesture or a field takes back nothing that another did', () => {
    setOnTime(60, 'field');
    expect(store.takeBackStep('other field')).toBe(false);
    beginGesture();
    cancelGesture();
    expect(getDesign().blocks![0].onTime).toBe(60);
    setOnTime(90, 'field');
    expect([store.takeBackStep('field'), getDesign().blocks![0].onTime]).toEqual([true, 60]);
  });

  test('an edit past a limit is not made', () => {
    edit((design) => store.updateSystem(design, { holidays: Array(50_001).fill('2026-01-01') }));
    edit((design) => ({ ...design, blocks: Array(5001).fill(START.blocks![0]) }));
    edit((design) => ({ ...design, connections: Array(50_001).fill(START.connections![0]) }));
    expect(getDesign()).toBe(START);
  });
});

describe('edits', () => {
  test('leave the other blocks, the system and the wires identical', () => {
    setOnTime(60);
    expect(getDesign().blocks![1]).toBe(START.blocks![1]);
    expect(getDesign().system).toBe(START.system);
    expect(getDesign().connections).toBe(START.connections);
  });

  test('a duplicate has its own ids, names and places, and only the wires within it', () => {
    store.select(['shift', 'off', store.SYSTEM_ID]);
    store.duplicateSelection();
    expect(getDesign().blocks!.slice(3)).toMatchObject([
      { id: 'shift2', name: 'Shift 2', position: { x: 32, y: 32 } },
      { id: 'off2', position: { x: 332, y: 32 } },
    ]);
    expect(getDesign().connections!.slice(2)).toEqual([{ from: 'shift2', to: 'off2.u' }]);
    expect(useView.getState().selection).toEqual(['shift2', 'off2']);
    undo();
    expect(useView.getState().selection).toEqual([]);
  });

  test('a selection that is partly disabled is disabled as a whole, and then enabled', () => {
    edit((design) => store.updateBlock(design, 'off', { disabled: true }));
    store.selectAll();
    for (const disabled of [true, undefined]) {
      store.toggleSelectionDisabled();
      expect(blocksOf(getDesign()).map((block) => block.disabled)).toEqual([disabled, disabled, disabled]);
    }
  });

  test('a view keeps the system and the blocks that exist selected', () => {
    store.resetView({ selection: [store.SYSTEM_ID, 'gone', 'off'] });
    expect(useView.getState().selection).toEqual([store.SYSTEM_ID, 'off']);
  });

  test('a new id takes its wires and the selection along', () => {
    store.select(['off']);
    store.changeBlockId('off', 'idle');
    expect(getDesign().connections).toEqual([
      { from: 'shift', to: 'idle.u' },
      { from: 'idle.y', to: 'both.u' },
    ]);
    expect(useView.getState().selection).toEqual(['idle']);
    undo();
    expect(useView.getState().selection).toEqual(['off']);
  });
});
