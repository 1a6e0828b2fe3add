import { create } from 'zustand';
import { lengthOf } from '../../../engine/time/range';
import { useView, type Range } from './index';

const SETTLING_MS = 200;

/** The timeline's range once it has come to rest, so that a pan does not redraw the cards and the inspector in every frame. */
export const useSettledRange = create<Range>(() => useView.getState().range);

/** More than one step of a pan or a zoom. */
function isJump(a: Range, b: Range): boolean {
  return Math.min(a.to, b.to) - Math.max(a.from, b.from) < Math.max(lengthOf(a), lengthOf(b)) / 2;
}

let timer: ReturnType<typeof setTimeout> | undefined;

useView.subscribe(({ range, openCount }, before) => {
  if (range === before.range) return;
  const settle = (): void => useSettledRange.setState(range, true);
  if (openCount !== before.openCount || (timer === undefined && isJump(range, before.range))) settle();
  clearTimeout(timer);
  timer = setTimeout(() => {
    timer = undefined;
    settle();
  }, SETTLING_MS);
});
