import { beforeEach, expect, test } from 'vitest';
import { updateBlock } from '../../../engine/edit/edits';
import { version2 } from '../../../testing/designs';
import { beginGesture, edit, endGesture, getDesign, receiveDesign, replaceHistory, undo } from './designStore';

const KEPT = version2([{ triggerDateTime: '2026-01-01T02:30', accept: ['gap'] }]);
const at = (time) => updateBlock(KEPT, 's', { triggerDateTime: `2026-01-01T${time}` });
const state = () => [getDesign().version, getDesign().blocks[0].accept];

beforeEach(() => replaceHistory({ design: KEPT, past: [], future: [] }));

test('a new time reopens a warning, in the same undo step', () => {
  edit(() => at('02:15'));
  expect(state()).toEqual([1, undefined]);
  undo();
  expect(getDesign()).toBe(KEPT);
});

test('it stays open all through a drag, and is kept if the drag ends where it began', () => {
  beginGesture();
  for (const time of ['02:35', '02:40', '02:45']) {
    edit(() => at(time));
    expect(state()).toEqual([1, undefined]);
  }
  edit(() => at('02:30'));
  endGesture();
  expect(getDesign()).toBe(KEPT);
});

test('a design from another tab is taken whole', () => {
  receiveDesign(at('02:15'), 'another tab');
  expect(getDesign()).toEqual(at('02:15'));
});
