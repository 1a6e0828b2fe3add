import type { Cycle } from '../../../engine/time/cycle';
import { toMicros } from '../../../engine/time/units';
import { cycleTimeInWords } from '../../../engine/words/cycle';
import { secondsInWords } from '../../../formats/text/durationText';
import { useWording } from '../../state/stores/useWording';

/** Words a point's time: by the clock in a curve that repeats, and else as a length. */
export function usePointTime(cycle: Cycle | undefined): (seconds: number) => string {
  const wording = useWording();
  return (seconds) => (cycle ? cycleTimeInWords(toMicros(seconds), cycle, wording) : secondsInWords(seconds));
}
