import { useMemo } from 'react';
import type { Clock } from '../../engine/time/clock';
import { useSystem } from '../preview/model';
import { useView } from '../store/viewStore';

/** The clock that the previews are labelled with: the chosen zone's, or else the system's. */
export function useAxisClock(): Clock {
  const system = useSystem();
  const zone = useView(({ axis }) => (typeof axis === 'object' ? axis.zone : undefined));
  return useMemo(() => {
    try {
      return zone === undefined ? system.clock : system.clockFor(zone);
    } catch {
      // One of the design's own zones, since removed.
      return system.clock;
    }
  }, [system, zone]);
}
