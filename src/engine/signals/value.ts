import { justAfter, type Instant } from '../time/units';
import { numberAt } from './numbers';
import { isOn } from './onOff';
import type { Signal } from './types';

/** An event signal is true at the instants of its events alone. */
export function valueAt(signal: Signal, at: Instant): number | boolean {
  if (signal.kind === 'number') return numberAt(signal, at);
  return signal.kind === 'onOff' ? isOn(signal, at) : signal.list(at, justAfter(at)).length > 0;
}
