import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import type { Design } from '../../../engine/design/types';
import { toDay } from '../../../engine/time/calendar';
import { formatDate } from '../../../engine/time/dateTimeText';
import { RemoteWorker } from '../../state/results/remoteWorker';
import type { OfferedSchedules } from '../../state/stores/offeredFile';
import { useWording } from '../../state/stores/useWording';
import { messageOf } from '../../ui';
import type { OpeningApi } from './openingWorker';
import workerUrl from './openingWorker?entry-url';
import type { CalendarUse, Preview, Request } from './preview';

const worker = new RemoteWorker<OpeningApi>(workerUrl);

function today(): string {
  const now = new Date();
  return formatDate(toDay(now.getFullYear(), now.getMonth() + 1, now.getDate()));
}

export type Choices = Partial<Pick<Request, 'kind' | 'encoding' | 'timezone' | 'className'>>;

/** A file, what the user has settled about it, and what is read from the two. */
export interface Opening {
  choices: Choices;
  preview?: Preview;
  /** Kept once one is chosen, so that the choice can be changed. */
  classes?: readonly string[];
  /** Set for a calendar. */
  use?: CalendarUse;
  isBusy: boolean;
  choose(choices: Choices): void;
  setUse(use: CalendarUse): void;
  /** Reads the file again, with this start if it has none of its own. */
  designFrom(start: string): Promise<Design>;
}

export function useOpening({ source, kind }: OfferedSchedules): Opening {
  const [id, wording] = [useId(), useWording()];
  const [choices, setChoices] = useState<Choices>({ kind });
  const [keptClasses, keepClasses] = useState<readonly string[]>();
  const [chosenUse, setUse] = useState<CalendarUse>();
  const request = (): Request => ({
    ...choices,
    kind: choices.kind!,
    fileName: typeof source === 'string' ? undefined : source.name,
    thisYear: new Date().getFullYear(),
    today: today(),
    userZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
  const { data, error, isFetching } = useQuery({
    queryKey: ['opening', id, choices],
    queryFn: ({ signal }) => worker.ask((api) => api.preview(source, request(), wording), signal),
    enabled: choices.kind !== undefined,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const preview = error ? { rows: [], notes: [], refusal: messageOf(error) } : data;
  const classes = preview?.classes ?? keptClasses;
  return {
    choices,
    preview,
    classes,
    use: preview?.likelyUse && (chosenUse ?? preview.likelyUse),
    isBusy: isFetching,
    choose(more) {
      keepClasses(more.kind ? undefined : classes);
      setChoices({ ...choices, ...(more.kind && { className: undefined }), ...more });
    },
    setUse,
    designFrom: (start) => worker.ask((api) => api.design(source, { ...request(), start })),
  };
}
