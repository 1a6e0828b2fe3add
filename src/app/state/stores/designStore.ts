import { create } from 'zustand';
import { FIRST_VERSION, FORMAT } from '../../../engine/design/schema';
import type { Design } from '../../../engine/design/types';
import { passedLimit } from '../../../engine/edit/passedLimit';
import { reopenChanged } from '../../../engine/edit/reopenChanged';
import { withFittingVersion } from '../../../engine/model/version';
import { sameJson } from '../../../engine/support/sameJson';
import { toast } from '../../ui/toasts';

export interface DesignHistory {
  design: Design;
  past: Design[];
  future: Design[];
}

const MOST_UNDO_STEPS = 1000;

export const useDesignStore = create<DesignHistory>(() => ({
  design: { format: FORMAT, version: FIRST_VERSION, system: { startDateTime: '2026-01-01T00:00', timezone: 'UTC' } },
  past: [],
  future: [],
}));

/** The newest undo step, while further edits with its key may still join it, and the history before it. */
let openStep: { key: string | symbol; before: DesignHistory } | undefined;
let gestureKey: string | symbol | undefined;

export function getDesign(): Design {
  return useDesignStore.getState().design;
}

export function useDesign(): Design;
export function useDesign<T>(select: (design: Design) => T): T;
export function useDesign(select = (design: Design): unknown => design): unknown {
  return useDesignStore(({ design }) => select(design));
}

/** What an edit would make of the design. Its version follows what it holds, and kept warnings their causes. */
export function designAfter(recipe: (design: Design) => Design): Design {
  // Each move of a drag starts again from the block as it was gripped, so that is what it is compared with.
  const before = openStep && openStep.key === gestureKey ? openStep.before.design : getDesign();
  return withFittingVersion(getDesign(), reopenChanged(before, recipe(getDesign())));
}

/**
 * The one way to change the design: `edit((design) => updateBlock(design, id, { onTime: 60 }))`.
 * Edits that follow each other with the same `mergeKey`, or within a gesture, make one undo step.
 */
export function edit(recipe: (design: Design) => Design, mergeKey?: string): void {
  step(designAfter(recipe), mergeKey);
}

/** Takes a whole design that was edited elsewhere, as an undo step. What it accepts was settled there. */
export function receiveDesign(design: Design, mergeKey: string): void {
  step(withFittingVersion(getDesign(), design), mergeKey);
}

function step(design: Design, mergeKey?: string): void {
  const current = useDesignStore.getState();
  if (sameJson(design, current.design)) return;
  const refusal = passedLimit(design);
  if (refusal) return toast(`That change was not made. ${refusal}`, { tone: 'error' });
  const key = gestureKey ?? mergeKey;
  const before = openStep && openStep.key === key ? openStep.before : current;
  openStep = key === undefined ? undefined : { key, before };
  // A drag that ends where it began leaves no step behind.
  if (sameJson(design, before.design)) useDesignStore.setState(before);
  else useDesignStore.setState({ design, past: [...before.past, before.design].slice(-MOST_UNDO_STEPS), future: [] });
}

/** All edits until `endGesture` or `cancelGesture` make one undo step. */
export function beginGesture(): void {
  gestureKey = Symbol('gesture');
}

export function endGesture(): void {
  gestureKey = undefined;
  openStep = undefined;
}

/** Takes back what the gesture did, without a trace in the history. */
export function cancelGesture(): void {
  const before = openStep?.key === gestureKey ? openStep?.before : undefined;
  endGesture();
  if (before) useDesignStore.setState(before);
}

/** Takes back the newest step without a trace, if it was made with this key and, if given, from this design. */
export function takeBackStep(mergeKey: string, from?: Design): boolean {
  if (openStep?.key !== mergeKey || (from && from !== openStep.before.design)) return false;
  replaceHistory(openStep.before);
  return true;
}

/** Gives `mergeKey` to every edit that `action` makes. */
export function asOneStep(mergeKey: string | symbol, action: () => void): void {
  const outer = gestureKey;
  gestureKey ??= mergeKey;
  try {
    action();
  } finally {
    gestureKey = outer;
  }
}

export function undo(): void {
  const { design, past, future } = useDesignStore.getState();
  const previous = past.at(-1);
  if (previous) replaceHistory({ design: previous, past: past.slice(0, -1), future: [...future, design] });
}

export function redo(): void {
  const { design, past, future } = useDesignStore.getState();
  const next = future.at(-1);
  if (next) replaceHistory({ design: next, past: [...past, design], future: future.slice(0, -1) });
}

export function replaceHistory(history: DesignHistory): void {
  endGesture();
  useDesignStore.setState(history);
}
