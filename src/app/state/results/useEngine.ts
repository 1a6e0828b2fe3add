import { hashKey, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';
import type { Design } from '../../../engine/design/types';
import { designFingerprint, fingerprintFor } from '../../../engine/model/fingerprint';
import type { QueryInput, QueryName, QueryResult } from '../../../engine/queries/queries';
import { getDesign, useDesign } from '../stores/designStore';
import { askInFrame, askWorkers } from './asking';
import { modelOf } from './model';

export interface EngineOptions<Result = unknown> {
  /** Another design than the one being edited. */
  design?: Design;
  enabled?: boolean;
  /** Whether the last result may stay while a worker makes the next. By default it does. */
  mayStay?: (last: Result, isOutdated: boolean) => boolean;
}

/** Long enough for an undo to find its result; short enough that panning does not pile results up. */
const KEPT_MS = 10_000;

/** A query's result: in this very render if it is light, else from a worker. One that is no longer wanted is cancelled. */
export function useEngine<N extends QueryName>(
  name: N,
  input: QueryInput<N>,
  { design: other, enabled = true, mayStay = () => true }: EngineOptions<QueryResult<N>> = {},
): UseQueryResult<QueryResult<N>> {
  const question = { name, input };
  const fingerprint = useDesign((edited) => fingerprintFor(modelOf(other ?? edited), question));
  // Taken now, with the key: the design may have moved on by the time that a worker is free.
  const design = other ?? getDesign();
  // A key is written out in every render, which is too much for a whole design.
  const { before } = input as { before?: Design };
  const queryKey = ['engine', fingerprint, name, { ...input, before: before && designFingerprint(before) }];
  const tried = useRef('');
  /** Initial data is asked for in every render, for as long as there is none. */
  function inFrameOnce(): QueryResult<N> | undefined {
    if (tried.current === hashKey(queryKey)) return undefined;
    const result = askInFrame(design, question);
    tried.current = result === undefined ? hashKey(queryKey) : '';
    return result;
  }
  return useQuery<QueryResult<N>>({
    queryKey,
    initialData: enabled ? inFrameOnce : undefined,
    queryFn: ({ signal }) => askWorkers(design, question, signal),
    enabled,
    placeholderData: (last, query) =>
      last !== undefined && mayStay(last, query?.queryKey[1] !== fingerprint) ? (last as never) : undefined,
    structuralSharing: false,
    gcTime: KEPT_MS,
  });
}
