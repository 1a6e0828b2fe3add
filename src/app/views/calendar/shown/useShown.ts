import { useMemo } from 'react';
import { create } from 'zustand';
import type { YearRequest } from '../../../../engine/queries/year/yearPicture';
import { useModel } from '../../../state/results';
import { select, useView } from '../../../state/stores';
import { openingOf, type Opening } from './opening';

/** An output's key, or none for all. It outlasts the view, so that it is still set after a look at one day. */
const usePick = create<{ pick?: { output?: string; selection: string } }>(() => ({}));

export interface Shown {
  request: Pick<YearRequest, 'output' | 'among'>;
  opening: Opening | undefined;
  isOpening: boolean;
  choose: (output: string | undefined) => void;
  reopen: () => void;
}

/** A selection that was made in the calendar, and the one before it, which still decides what is shown. */
const useOwn = create<{ id?: string; before: readonly string[] }>(() => ({ before: [] }));

function followed(selection: readonly string[], { id, before } = useOwn.getState()): readonly string[] {
  return selection.join() === id ? before : selection;
}

/** Selects a block without narrowing the calendar to it. */
export function selectInCalendar(id: string): void {
  useOwn.setState({ id, before: followed(useView.getState().selection) });
  select([id]);
}

/** What was picked. A large design shows its opening until then, and again when another block is selected. */
export function useShown(): Shown {
  const model = useModel();
  const selection = followed(
    useView((view) => view.selection),
    useOwn(),
  );
  const { pick } = usePick();
  const opening = useMemo(() => openingOf(model, selection), [model, selection]);
  const isValid = pick !== undefined && (pick.output === undefined || model.outputs.has(pick.output));
  const isOvertaken = pick?.selection !== selection.join() && selection.some((id) => model.blockById.has(id));
  const isOpening = opening !== undefined && (!isValid || isOvertaken);

  function request(): Shown['request'] {
    if (isOpening) return opening.keys.length === 1 ? { output: opening.keys[0] } : { among: opening.keys };
    if (isValid && pick.output !== undefined) return { output: pick.output };
    // "All blocks" cannot show numbers, so a design of nothing else opens on its first.
    const all = [...model.outputs.values()];
    return { output: all.every(({ signal }) => signal.kind === 'number') ? all[0]?.key : undefined };
  }

  return {
    request: request(),
    opening,
    isOpening,
    choose: (output) => usePick.setState({ pick: { output, selection: selection.join() } }),
    reopen: () => usePick.setState({ pick: undefined }),
  };
}
