import type { Finding } from '../design/finding';
import { datesLandingIn } from '../repeat/move';
import type { Schedule } from '../repeat/schedule';
import type { Day } from '../time/units';
import { dayInWords } from '../words/time';
import type { Asked } from './subject';

/** The first day in `[from, to)` to which a run is moved, and the date that it comes from. */
function movedInto({ stages, steps, clock, life }: Schedule, from: Day, to: Day): { day: Day; origin: Day }[] {
  const [day] = stages?.kept.days(from, to) ?? [];
  if (day === undefined || !steps.move || clock.startOfDay(day) >= life.to) return [];
  const [origin] = datesLandingIn(stages!.dated, steps.move, day, day + 1);
  return origin === undefined ? [] : [{ day, origin }];
}

/** `exceptDates` go by the date before a shift or a roll, so one that names the day of the run itself drops nothing. */
export function exceptionsOfNothing(eras: readonly Schedule[], { from, to, wording }: Asked): Omit<Finding, 'block'>[] {
  const [{ clock, exceptions }] = eras;
  if (!exceptions || eras.every(({ steps }) => !steps.move)) return [];
  const strays = [...exceptions.runs(clock.dayAt(from), clock.dayAt(to) + 1)].flatMap(([first, end]) => {
    const [run] = eras.flatMap((era) => movedInto(era, first, end));
    if (!run || clock.startOfDay(run.day) >= to) return [];
    const whole = exceptions.runAround(first);
    return eras.some(({ stages }) => stages?.given.days(...whole).length) ? [] : run;
  });
  if (strays.length === 0) return [];
  const [{ day, origin }] = strays;
  return [
    {
      code: 'no-effect',
      severity: 'warning',
      at: Math.max(from, clock.startOfDay(day)),
      count: strays.length,
      title: `It runs on ${dayInWords(day, wording)}, though that date is an exception`,
      detail: `That run is moved there from ${dayInWords(origin, wording)}, which is the date to except.`,
      fixes: [],
    },
  ];
}
