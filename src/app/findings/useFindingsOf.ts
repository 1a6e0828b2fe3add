import { useMemo } from 'react';
import type { Finding } from '../../engine/checks/finding';
import { holidaysEnd } from '../../engine/checks/holidaysEnd';
import { useBlockFindings, useModel } from '../preview';
import { SYSTEM_ID } from '../store';
import { worstFirst } from './tone';

/** A block's findings over the span, the worst first. For SYSTEM_ID, those of the design as a whole. */
export function useFindingsOf(id: string): Finding[] {
  const ofBlock = useBlockFindings(id);
  const model = useModel((edited) => (id === SYSTEM_ID ? edited : undefined));
  return useMemo(
    () => worstFirst(model ? [...holidaysEnd(model), ...model.notes.filter((note) => !note.block)] : ofBlock),
    [model, ofBlock],
  );
}
