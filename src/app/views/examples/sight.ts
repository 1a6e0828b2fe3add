import type { System } from '../../../engine/design/system';
import { readInstant } from '../../../engine/time/moment';
import type { View } from '../../state/stores';

/** Something to look at in an example. Its times are date-time text, in its zone or else the system's. */
export interface Sight {
  from: string;
  to: string;
  cursor: string;
  zone?: string;
  block?: string;
  /** The timeline if left out. */
  tab?: View['tab'];
}

export function viewOf(sight: Sight, system: System): Pick<View, 'range' | 'cursor' | 'axis' | 'selection' | 'tab'> {
  const { zone, block, tab = 'timeline' } = sight;
  const clock = zone ? system.clockFor(zone) : system.clock;
  return {
    range: { from: readInstant(sight.from, clock), to: readInstant(sight.to, clock) },
    cursor: readInstant(sight.cursor, clock),
    axis: zone ? { zone } : 'system',
    selection: block ? [block] : [],
    tab,
  };
}
