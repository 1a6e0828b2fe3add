import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState, useSyncExternalStore } from 'react';
import type { Finding } from '../../engine/checks/finding';
import type { Model } from '../../engine/design/model';
import type { Design } from '../../engine/design/types';
import { holdsFew } from '../../engine/signals/events';
import type { Range } from '../../engine/time/units';
import { getDesign, useDesignStore } from '../store/designStore';
import { usePreferences } from '../store/preferences';
import { blockFingerprint, modelFingerprint } from './fingerprint';
import type { LaneRequest, LaneResult } from './laneTasks';
import { modelOf } from './model';
import { askEngine } from './scheduler';
import type { TaskInput, TaskName, TaskResult } from './tasks';
import { useTrailingDesign } from './trailingDesign';

export interface EngineOptions {
  /** Set if the result depends on this block alone (with what feeds it, and the system). */
  block?: string;
  /** Another design than the one being edited. */
  design?: Design;
  enabled?: boolean;
  isUrgent?: boolean;
  /** Whether it may follow an edit a moment later. A result for one block does, unless it is urgent. */
  mayTrail?: boolean;
}

/** Long enough for an undo to find its result; short enough that panning does not pile results up. */
const KEPT_MS = 10_000;

function isTrailing({ block, isUrgent, mayTrail }: EngineOptions): boolean {
  return mayTrail ?? (block !== undefined && !isUrgent);
}

function designFor(options: EngineOptions): Design {
  return options.design ?? (isTrailing(options) ? useTrailingDesign.getState() : getDesign());
}

function useFingerprint(options: EngineOptions): string {
  const { subscribe } = isTrailing(options) ? useTrailingDesign : useDesignStore;
  return useSyncExternalStore(subscribe, () => {
    const model = modelOf(designFor(options));
    return options.block === undefined ? modelFingerprint(model) : blockFingerprint(model, options.block);
  });
}

/** A worker task's result. The last one stays while the next is on its way; one that is no longer wanted is cancelled. */
export function useEngine<T extends TaskName>(
  task: T,
  input: TaskInput<T>,
  options: EngineOptions & { onSlow?: (fingerprint: string) => void } = {},
): UseQueryResult<TaskResult<T>> {
  const { enabled, isUrgent, onSlow } = options;
  const fingerprint = useFingerprint(options);
  // Taken now, with the key: the design may have moved on by the time that the query runs.
  const design = designFor(options);
  return useQuery<TaskResult<T>>({
    queryKey: ['engine', task, fingerprint, input],
    queryFn: ({ signal }) => askEngine(design, task, input, { signal, isUrgent, onSlow: () => onSlow?.(fingerprint) }),
    enabled,
    placeholderData: keepPreviousData as never,
    structuralSharing: false,
    gcTime: KEPT_MS,
  });
}

/** With more edges than this in a range, an exact drawing is unlikely to be quick. */
const VERY_MANY = 5_000_000;

/** Whether to ask for an estimate without waiting to find the exact drawing slow: what is on show is of no use. */
function needsEstimate(
  model: Model,
  { output, from, to }: LaneRequest,
  shown: Range | undefined,
  isOutdated: boolean,
): boolean {
  const signal = model.outputs.get(output)?.signal;
  if (!signal || holdsFew(signal, from, to)) return false;
  const covered = shown ? Math.min(to, shown.to) - Math.max(from, shown.from) : 0;
  return covered < (to - from) / 4 || (isOutdated && (to - from) * signal.density > VERY_MANY);
}

/**
 * An output's drawing. It says which range it covers, as it may be the last one while the next is on its way.
 * Where the exact drawing takes long, or was cancelled, it is a rough one.
 */
export function useLane(
  request: LaneRequest,
  options: Omit<EngineOptions, 'block'> = {},
): { lane?: LaneResult; error?: Error } {
  const withBlock = { ...options, block: request.output.split('.')[0] };
  const keyFor = (fingerprint: string): string => JSON.stringify([fingerprint, request]);
  const [slowKey, setSlowKey] = useState<string>();
  const exact = useEngine('lane', request, { ...withBlock, onSlow: (fingerprint) => setSlowKey(keyFor(fingerprint)) });
  const fingerprint = useFingerprint(withBlock);
  const isAwaited = exact.isPlaceholderData || exact.data === undefined;
  const [shown, setShown] = useState<{ lane: LaneResult; fingerprint: string }>();
  const isKnownSlow = slowKey !== undefined && slowKey === keyFor(fingerprint);
  const isSlow =
    isAwaited &&
    options.enabled !== false &&
    (isKnownSlow ||
      needsEstimate(modelOf(designFor(withBlock)), request, shown?.lane, shown?.fingerprint !== fingerprint));
  // A constant input while unused, so that ordinary panning makes no second query per lane.
  const rough = useEngine('laneEstimate', isSlow ? request : UNUSED, { ...withBlock, enabled: isSlow });

  const fresh = !isAwaited ? exact.data : isSlow && !rough.isPlaceholderData ? rough.data : undefined;

  if (fresh && fresh !== shown?.lane) setShown({ lane: fresh, fingerprint });
  return { lane: fresh ?? shown?.lane, error: (isSlow ? rough.error : exact.error) ?? undefined };
}

const UNUSED: LaneRequest = { output: '', from: 0, to: 0, width: 0 };
const NO_FINDINGS: readonly Finding[] = [];

/** The findings over the design's span. */
export function useFindings(): readonly Finding[] {
  const hour12 = usePreferences((preferences) => preferences.hour12);
  return useEngine('findings', { hour12 }, { mayTrail: true }).data ?? NO_FINDINGS;
}
