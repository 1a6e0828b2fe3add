import { useMemo } from 'react';
import type { Finding } from '../../engine/checks/finding';
import { usePreferences } from '../store/preferences';
import { useModelBlock } from './model';
import { useEngine } from './useEngine';

/** One block's findings over the design's span. Unlike `useFindings`, it is not disturbed by edits to other blocks. */
export function useBlockFindings(id: string): readonly Finding[] {
  const hour12 = usePreferences((preferences) => preferences.hour12);
  const block = useModelBlock(id);
  const enabled = block?.schedule !== undefined;
  const { data } = useEngine('blockFindings', { block: id, hour12 }, { block: id, enabled });
  const notes = block?.notes;
  // While another block's findings are still on show, leave them out.
  return useMemo(
    () => [...((enabled && data?.filter((one) => one.block === id)) || []), ...(notes ?? [])],
    [data, enabled, id, notes],
  );
}
