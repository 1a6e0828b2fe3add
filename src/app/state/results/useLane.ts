import type { LaneRequest, LaneResult } from '../../../engine/queries/lane/laneQuery';
import { lengthOf } from '../../../engine/time/range';
import { useEngine, type EngineOptions } from './useEngine';

/** A frame is padded, so the last one still holds the view after a step or two of a pan or a zoom. */
const LEAST_SHARE_COVERED = 0.65;
/** Constant, so that ordinary panning makes no second query per lane. */
const UNUSED: LaneRequest = { output: '', from: 0, to: 0, width: 0 };

/**
 * An output's drawing. It says which range it covers, as it may be the last one while the next is on its way.
 * Until a worker has made the exact drawing of an edited design, or if that was cancelled, it is a rough one, unless
 * it was asked for `inWorker`.
 */
export function useLane(
  request: LaneRequest,
  { design, enabled = true, inWorker }: Omit<EngineOptions, 'mayStay'> = {},
): { lane?: LaneResult; error?: Error } {
  function mayStay(last: LaneResult | null, isOutdated: boolean): boolean {
    const covered = last ? Math.min(request.to, last.to) - Math.max(request.from, last.from) : 0;
    return !isOutdated && covered >= LEAST_SHARE_COVERED * lengthOf(request);
  }
  const exact = useEngine('lane', request, { design, enabled, inWorker, mayStay });
  const isRough = enabled && !inWorker && exact.data === undefined;
  const rough = useEngine('laneEstimate', isRough ? request : UNUSED, { design, enabled: isRough, mayStay });
  return { lane: (isRough ? rough.data : exact.data) ?? undefined, error: exact.error ?? undefined };
}
