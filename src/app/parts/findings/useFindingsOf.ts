import { useMemo } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { SYSTEM_ID } from '../../../engine/edit/edits';
import { holidaysEnd } from '../../../engine/model/holidaysEnd';
import { isWiredButNeverOn, neverOn } from '../../../engine/model/neverOn';
import { uncheckedCrews } from '../../../engine/model/uncheckedCrews';
import { useEngine, useModel, useModelBlock } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { worstFirst } from './tone';

/** A block's findings over the span, the worst first. For SYSTEM_ID, those of the design as a whole. */
export function useFindingsOf(id: string): Finding[] {
  const block = useModelBlock(id);
  const model = useModel((edited) => (id === SYSTEM_ID ? edited : undefined));
  const isNeverOn = useModel((edited) => isWiredButNeverOn(edited, edited.blockById.get(id)));
  const unchecked = useModel((edited) => uncheckedCrews(edited).find((finding) => finding.block === id));
  const enabled = block?.findings !== undefined;
  const { data } = useEngine('blockFindings', { block: id, ...useWording() }, { enabled });
  return useMemo(() => {
    if (model) return worstFirst([...holidaysEnd(model), ...model.notes.filter((note) => !note.block)]);
    // While another block's findings are still on show, leave them out.
    const found = (enabled && data?.filter((one) => one.block === id)) || [];
    return worstFirst([
      ...found,
      ...(unchecked ? [unchecked] : []),
      ...(block && isNeverOn ? neverOn(block) : []),
      ...(block?.notes ?? []),
    ]);
  }, [model, block, data, enabled, id, isNeverOn, unchecked]);
}
