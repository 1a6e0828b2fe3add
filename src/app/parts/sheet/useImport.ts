import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { SystemSettings } from '../../../engine/design/types';
import {
  withChoices,
  type Answer,
  type Choices,
  type Question,
  type Reading,
} from '../../../formats/table/read/sheet/reading';
import { RemoteWorker } from '../../state/results/remoteWorker';
import { useDesign } from '../../state/stores';
import type { Source } from '../../state/stores/offeredFile';
import type { ImportApi } from './importWorker';
import workerUrl from './importWorker?entry-url';

export const importWorker = new RemoteWorker<ImportApi>(workerUrl);

/** A source, what the user has settled about it, and what is read from the two. */
export interface Import<Read extends Reading = Reading> {
  source: Source;
  choices: Choices;
  /** Kept, so that an answer can be changed. */
  answered: readonly { question: Question; answer: Answer }[];
  reading?: Read;
  error: Error | null;
  isBusy: boolean;
  /** The reading is of the present source and choices, and asks nothing. */
  isSettled: boolean;
  take(source: Source | undefined): void;
  choose(choices: Choices): void;
  answer(question: Question, answer: Answer): void;
}

type Settled = Pick<Import, 'source' | 'choices' | 'answered'>;

/** Stands for the content in a query's key, which would otherwise hold megabytes. */
let editions = 0;

function firstLine(text: string): string {
  return text.split('\n', 1)[0];
}

export function useImport<Read extends Reading>(
  first: Source,
  read: (source: Source, system: SystemSettings, choices: Choices) => Promise<Read>,
): Import<Read> {
  const system = useDesign((design) => design.system);
  const [state, setState] = useState(
    () => ({ source: first, choices: {}, answered: [], edition: ++editions }) as Settled & { edition: number },
  );
  const { source, choices, answered, edition } = state;
  const isEmpty = typeof source === 'string' && source.trim() === '';
  const { data, error, isFetching } = useQuery({
    queryKey: ['import', edition],
    // Not aborted: each keystroke would start a new worker.
    queryFn: () => read(source, system, choices),
    enabled: !isEmpty,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const reading = isEmpty ? undefined : data;
  const update = (change: Partial<Settled>): void => setState({ ...state, ...change, edition: ++editions });

  function chosen(more: Choices): Partial<Settled> {
    // Another sheet has other columns.
    return more.sheet ? { choices: more, answered: [] } : { choices: withChoices(choices, more) };
  }

  return {
    source,
    choices,
    answered,
    reading,
    error,
    isBusy: isFetching,
    isSettled: !isFetching && reading?.questions.length === 0,
    take(next) {
      if (next === undefined) return;
      // Answers outlast a correction of the text, but not another table.
      const isSameTable = typeof next === 'string' && typeof source === 'string' && next !== '';
      const isMended =
        isSameTable && (firstLine(next) === firstLine(source) || Math.abs(next.length - source.length) < 2);
      update(isMended ? { source: next } : { source: next, choices: {}, answered: [] });
    },
    choose: (more) => update(chosen(more)),
    answer(question, answer) {
      const others = answered.filter((other) => other.question.topic !== question.topic);
      update({ answered: [...others, { question, answer }], ...chosen(answer.choices) });
    },
  };
}
