import { useMemo } from 'react';
import type { System } from '../../../engine/design/system';
import { attempt } from '../../../engine/support/attempt';
import type { Clock } from '../../../engine/time/clock';
import { useView, type View } from '../stores/viewStore';
import { getModel, useSystem } from './model';

const zoneOf = ({ axis }: View): string | undefined => (typeof axis === 'object' ? axis.zone : undefined);

function clockOf(system: System, zone: string | undefined): Clock {
  // It may be one of the design's own zones, since removed.
  return attempt(() => system.clockFor(zone)) ?? system.clock;
}

/** The clock that the previews are labelled with: the chosen zone's, or else the system's. */
export function useAxisClock(): Clock {
  const [system, zone] = [useSystem(), useView(zoneOf)];
  return useMemo(() => clockOf(system, zone), [system, zone]);
}

/** The globe's zone for a query, or undefined while it is the system's. */
export function useAxisZone(): string | undefined {
  const [system, zone, clock] = [useSystem(), useView(zoneOf), useAxisClock()];
  return clock.zone === system.clock.zone ? undefined : zone;
}

export function axisClockOf(system: System, view: View): Clock {
  return clockOf(system, zoneOf(view));
}

export function getAxisClock(): Clock {
  return axisClockOf(getModel().system, useView.getState());
}
