import type { Finding } from '../design/finding';
import type { DayPlan } from '../signals/dayPlan';
import { spend } from '../signals/work';
import { COST } from '../support/budgets';
import type { Clock, ClockChange } from '../time/clock';
import { DAY, dayOf, type Day, type Micros, type Range, type Wall } from '../time/units';
import { clockTimeInWords, dayInWords, dayOfChange, durationInWords, timeInWords, type Wording } from '../words/time';

interface Subject {
  clock: Clock;
  plans: readonly DayPlan[];
  /** What the block calls a span. */
  noun: 'period' | 'shift';
}

interface Crossing {
  change: ClockChange;
  from: Wall;
  to: Wall;
}

type Found = Omit<Finding, 'block'>;

/** The spans around a change, in wall time. */
function spansNear(plans: readonly DayPlan[], change: ClockChange): Crossing[] {
  const near: Crossing[] = [];
  const lastDay: Day = dayOf(Math.max(change.wallBefore, change.wallAfter));
  for (let day = dayOfChange(change) - 2; day <= lastDay; day++) {
    for (const { from, to } of plans.flatMap((plan) => plan.spansOn(day)))
      near.push({ change, from: day * DAY + from, to: day * DAY + to });
  }
  spend(COST.spansAtChange + near.length);
  return near;
}

function boundaryFinding({ clock, noun }: Subject, change: ClockChange, wall: Wall, wording: Wording): Found {
  const found = clock.resolve(wall);
  const time = (at: number): string => clockTimeInWords(clock, at, wording);
  const isTwice = found.kind === 'overlap';
  let when = `at the change, at ${time(change.at)}`;
  // The clock never goes back to before the first of the times that it shows twice.
  if (isTwice && wall === change.wallAfter) when = `the first time, at ${time(found.first)}`;
  else if (isTwice) when = `both times, at ${time(found.first)} and ${time(found.second)}`;
  return {
    code: isTwice ? 'overlap' : 'gap',
    severity: 'warning',
    at: isTwice ? found.first : change.at,
    count: 1,
    title: `${timeInWords(wall, wording)} ${isTwice ? 'happens twice' : 'does not exist'} on ${dayInWords(dayOf(wall), wording)}`,
    detail: `A ${noun} that starts or ends then does so ${when}.`,
    fixes: [],
  };
}

/** How much of a span lies in the wall times that its change skips or repeats. */
function touchedBy({ change: { wallBefore, wallAfter }, from, to }: Crossing): Micros {
  return Math.min(to, Math.max(wallBefore, wallAfter)) - Math.max(from, Math.min(wallBefore, wallAfter));
}

function crossingFinding({ noun }: Subject, crossing: Crossing, wording: Wording): Found {
  const { change, from, to } = crossing;
  const lengths = `${durationInWords(to - from - Math.sign(change.shift) * touchedBy(crossing))} instead of ${durationInWords(to - from)}`;
  return {
    code: 'window-crosses-change',
    severity: 'info',
    at: change.at,
    count: 1,
    title: `The clocks go ${change.shift > 0 ? 'forward' : 'back'} during a ${noun} on ${dayInWords(dayOfChange(change), wording)}`,
    detail: `The ${noun} from ${timeInWords(from, wording)} to ${timeInWords(to, wording)} lasts ${lengths}.`,
    fixes: [],
  };
}

/** What the clock changes in a range do to spans that follow the wall clock. */
export function wallSpanFindings(subject: Subject, { from, to }: Range, wording: Wording): Found[] {
  const byCode = new Map<string, Found>();
  const add = (finding: Found): void => {
    const first = byCode.get(finding.code);
    if (first) first.count++;
    else byCode.set(finding.code, finding);
  };
  for (const change of subject.clock.changes(from, to)) {
    const [low, high] = [change.wallBefore, change.wallAfter].sort((a, b) => a - b);
    const near = spansNear(subject.plans, change);
    const boundaries = near.flatMap((span) => [span.from, span.to]).filter((wall) => wall >= low && wall < high);
    for (const wall of new Set(boundaries.sort((a, b) => a - b))) add(boundaryFinding(subject, change, wall, wording));
    const crossing = near.find((span) => touchedBy(span) > 0);
    if (crossing) add(crossingFinding(subject, crossing, wording));
  }
  return [...byCode.values()];
}
