import { create } from 'zustand';
import { useView, type Range } from './index';

const SETTLING_MS = 200;

/** The timeline's range once it has come to rest, so that panning it does not redraw every card in every frame. */
export const useSettledRange = create<Range>(() => useView.getState().range);

let timer: ReturnType<typeof setTimeout> | undefined;

useView.subscribe(({ range, openCount }, before) => {
  if (range === before.range) return;
  clearTimeout(timer);
  const settle = (): void => useSettledRange.setState(range, true);
  if (openCount === before.openCount) timer = setTimeout(settle, SETTLING_MS);
  else settle();
});
