import { hashKey, useQueries, useQuery, type UseQueryOptions, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';
import type { Design } from '../../../engine/design/types';
import { designFingerprint, fingerprintFor } from '../../../engine/model/fingerprint';
import type { QueryInput, QueryName, QueryResult, Question } from '../../../engine/queries/queries';
import { getDesign, useDesign } from '../stores/designStore';
import { askInFrame, askWorkers } from './asking';
import { modelOf, useModel } from './model';

export interface EngineOptions<Result = unknown> {
  /** Another design than the one being edited. */
  design?: Design;
  enabled?: boolean;
  /** For what is known to be too much for a render, and so is not tried there. */
  inWorker?: boolean;
  /** Whether the last result may stay while a worker makes the next. By default it does. */
  mayStay?: (last: Result, isOutdated: boolean) => boolean;
}

/** Long enough for an undo to find its result; short enough that panning does not pile results up. */
const KEPT_MS = 10_000;

/** Makes a question's options. `place` tells the questions of one render apart. */
function useOptions<N extends QueryName>(): (
  design: Design,
  fingerprint: string,
  question: Question<N>,
  place?: number,
) => UseQueryOptions<QueryResult<N>> {
  // Initial data is asked for in every render, for as long as there is none.
  const tried = useRef<string[]>([]);
  return (design, fingerprint, question, place = 0) => {
    // A key is written out in every render, which is too much for a whole design.
    const { before } = question.input as { before?: Design };
    const queryKey = [
      'engine',
      fingerprint,
      question.name,
      { ...question.input, before: before && designFingerprint(before) },
    ];
    return {
      queryKey,
      initialData() {
        if (tried.current[place] === hashKey(queryKey)) return undefined;
        const result = askInFrame<N>(design, question);
        tried.current[place] = result === undefined ? hashKey(queryKey) : '';
        return result;
      },
      queryFn: ({ signal }) => askWorkers(design, question, signal),
      structuralSharing: false,
      gcTime: KEPT_MS,
    };
  };
}

/** A query's result: in this very render if it is light, else from a worker. One that is no longer wanted is cancelled. */
export function useEngine<N extends QueryName>(
  name: N,
  input: QueryInput<N>,
  { design: other, enabled = true, inWorker, mayStay = () => true }: EngineOptions<QueryResult<N>> = {},
): UseQueryResult<QueryResult<N>> {
  const question = { name, input };
  const fingerprint = useDesign((edited) => fingerprintFor(modelOf(other ?? edited), question));
  // Taken now, with the key: the design may have moved on by the time that a worker is free.
  const design = other ?? getDesign();
  const optionsFor = useOptions<N>();
  return useQuery<QueryResult<N>>({
    ...optionsFor(design, fingerprint, question),
    ...((!enabled || inWorker) && { initialData: undefined }),
    enabled,
    placeholderData: (last, query) =>
      last !== undefined && mayStay(last, query?.queryKey[1] !== fingerprint) ? (last as never) : undefined,
  });
}

/** As `useEngine`, for any number of inputs. No result stays while the next is made. */
export function useEngineForEach<N extends QueryName>(
  name: N,
  inputs: QueryInput<N>[],
): UseQueryResult<QueryResult<N>>[] {
  const model = useModel();
  const optionsFor = useOptions<N>();
  const queries = inputs.map((input, place) =>
    optionsFor(model.design, fingerprintFor(model, { input }), { name, input }, place),
  );
  return useQueries({ queries });
}
