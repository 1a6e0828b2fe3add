import type { Wording } from '../../../engine/words/time';
import { usePreferences } from './preferences';

const WITH_24_HOURS: Wording = { hour12: false };
const WITH_12_HOURS: Wording = { hour12: true };

/** The user's choice of 12 or 24 hours, for the engine's words. */
export function useWording(): Wording {
  return usePreferences(({ hour12 }) => (hour12 ? WITH_12_HOURS : WITH_24_HOURS));
}
