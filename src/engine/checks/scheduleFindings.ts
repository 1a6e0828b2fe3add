import { patchOfEra } from '../design/changes';
import type { Finding, Fix } from '../design/finding';
import { CHANGING_SCHEDULE_KEYS } from '../design/scheduleKeys';
import type { Timetable } from '../repeat/schedule';
import { clockShifts } from './clockShifts';
import { coarseTime } from './coarseTime';
import { windowsAcrossChanges } from './crossings';
import { firstTriggerMoved, neverFires } from './firing';
import { gapsAndOverlaps } from './gapsAndOverlaps';
import { holidayTraps } from './holidayTraps';
import { monthEnds } from './monthEnds';
import { misreadFields, schedulerBugs } from './schedulerQuirks';
import { selfOverlap } from './selfOverlap';
import type { Asked, ScheduleCheck, Subject } from './subject';
import { variedRules } from './variedRules';

type Found = Omit<Finding, 'block'>;
type CheckedEra = Pick<Subject, 'schedule' | 'repetition'>;

const OF_CLOCK_CHANGES = [gapsAndOverlaps, windowsAcrossChanges];
const OF_RULE = [
  holidayTraps,
  coarseTime,
  clockShifts,
  monthEnds,
  firstTriggerMoved,
  variedRules,
  misreadFields,
  schedulerBugs,
];

/** `raw` is the block as it is stored: a fix is made in the era that needs it. */
export function scheduleFindings(
  { whole, eras, raw }: { whole: Timetable; eras: readonly CheckedEra[]; raw: Record<string, unknown> },
  asked: Asked,
): Found[] {
  function inEra(index: number, finding: Found): Found {
    if (index <= 0) return finding;
    const routed = (fix: Fix): Fix =>
      fix.kind === 'set' ? { ...fix, set: patchOfEra(raw, CHANGING_SCHEDULE_KEYS, index, fix.set) } : fix;
    return { ...finding, fixes: finding.fixes.map(routed), spareFixes: finding.spareFixes?.map(routed) };
  }
  const ofEras = (checks: readonly ScheduleCheck[]): Found[] =>
    eras.flatMap(({ schedule, repetition }, index) =>
      checks.flatMap((check) => check({ ...asked, schedule, repetition })).map((finding) => inEra(index, finding)),
    );
  const schedules = eras.map(({ schedule }) => schedule);
  const found = [
    ...ofEras(OF_CLOCK_CHANGES),
    ...selfOverlap(whole, schedules, asked).map(({ finding, era }) => inEra(era, finding)),
    ...neverFires(whole, schedules, asked),
    ...ofEras(OF_RULE),
  ];
  // What a change takes over is told of once.
  return eras.length > 1 ? [...new Map(found.toReversed().map((one) => [one.title, one])).values()].reverse() : found;
}
