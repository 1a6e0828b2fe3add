// The design as components read it. The frame of a typed setting draws its field and the preview. The cards and the
// rest of the inspector cost more than both together, so they trail by that one frame.
import { createContext, use } from 'react';
import { flushSync } from 'react-dom';
import { create, useStore } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { getDesign, useDesignStore } from './designStore';

/** True inside the parts that trail. */
export const Trails = createContext(false);

const trailing = create(() => ({ design: getDesign() }));
const useLag = create(() => ({ isBehind: false }));

/** No handler may act on an old design, so each of these is heard before React hears it. */
const NEXT_ACTS = ['keydown', 'beforeinput', 'change', 'focusout', 'pointerdown'];

function catchUp(): void {
  if (trailing.getState().design !== getDesign()) trailing.setState({ design: getDesign() });
  if (!useLag.getState().isBehind) return;
  useLag.setState({ isBehind: false });
  for (const type of NEXT_ACTS) removeEventListener(type, catchUpAtOnce, true);
}

function catchUpAtOnce({ type, target }: Event): void {
  if (type !== 'change') return flushSync(catchUp);
  if (!(target instanceof HTMLSelectElement)) return;
  // The render would put the old choice back before React hears of the new one.
  const { value } = target;
  flushSync(catchUp);
  target.value = value;
}

function fallBehind(): void {
  useLag.setState({ isBehind: true });
  for (const type of NEXT_ACTS) addEventListener(type, catchUpAtOnce, true);
  requestAnimationFrame(() => setTimeout(catchUp));
}

let isPreviewFirst = false;

useDesignStore.subscribe(() => (isPreviewFirst ? fallBehind() : catchUp()));

/** For an edit that sets no state beside the design, as that state would be drawn a frame before its design. */
export function previewFirst<T>(action: () => T): T {
  isPreviewFirst = true;
  try {
    return action();
  } finally {
    isPreviewFirst = false;
  }
}

/** Whether the component still has the design from before the last edit. It is told only while it `cares`. */
export function useIsBehind(cares: boolean): boolean {
  const trails = use(Trails);
  return useLag(({ isBehind }) => cares && trails && isBehind);
}

/** Where the component's design comes from, for one that reads it without following every change. */
export function useDesignSource(): typeof useDesignStore | typeof trailing {
  return use(Trails) ? trailing : useDesignStore;
}

export function useDesign(): Design;
export function useDesign<T>(select: (design: Design) => T): T;
export function useDesign(select = (design: Design): unknown => design): unknown {
  return useStore(useDesignSource(), ({ design }: { design: Design }) => select(design));
}
