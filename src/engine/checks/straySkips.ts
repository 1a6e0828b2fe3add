import type { Finding } from '../design/finding';
import type { Schedule } from '../repeat/schedule';
import { straySkips, withSkipsOnTheirDates } from '../repeat/straySkips';
import { dayInWords, timeInWords } from '../words/time';
import { setting, type Asked } from './subject';

/** `written` is the block's `exceptTriggers`. */
export function skipsOfNothing(
  eras: readonly Schedule[],
  written: readonly string[],
  { from, to, wording }: Asked,
): Omit<Finding, 'block'>[] {
  const [{ clock, steps }] = eras;
  const strays = straySkips(eras).filter(({ day }) => clock.startOfDay(day + 1) > from && clock.startOfDay(day) < to);
  if (strays.length === 0) return [];
  const [{ index, day }] = strays;
  const mended = withSkipsOnTheirDates(strays, written);
  const gone = new Set(strays.map((stray) => stray.index));
  const others = written.filter((_, place) => !gone.has(place));
  return [
    {
      code: 'no-effect',
      severity: 'warning',
      at: Math.max(from, clock.startOfDay(day)),
      count: strays.length,
      title: `The skip of ${dayInWords(day, wording)}, ${timeInWords(steps.exceptTriggers[index].wall, wording)} has no effect`,
      detail: 'Nothing starts at that time, and the schedule runs at another on that date.',
      fixes: [
        ...(mended ? [setting('Skip that date’s run', { exceptTriggers: mended })] : []),
        setting('Remove the skip', { exceptTriggers: others.length > 0 ? others : undefined }),
      ],
    },
  ];
}
