import { patchOfEra } from '../design/changes';
import type { Finding, Fix } from '../design/finding';
import { CHANGING_SCHEDULE_KEYS } from '../design/scheduleKeys';
import type { Timetable } from '../repeat/schedule';
import { changeSeams } from './changeSeams';
import { clockShifts } from './clockShifts';
import { coarseTime } from './coarseTime';
import { lostOnHost, unluckyPicks } from './cronieLosses';
import { cronTraps } from './cronTraps';
import { windowsAcrossChanges } from './crossings';
import { firstTriggerMoved, neverFires } from './firing';
import { gapsAndOverlaps } from './gapsAndOverlaps';
import { holidayTraps } from './holidayTraps';
import { asJobFinding, ignoredSettings } from './jobFindings';
import { monthEnds } from './monthEnds';
import { misreadFields, nearWeekdayBug, schedulerBugs } from './schedulerQuirks';
import { selfOverlap } from './selfOverlap';
import type { Asked, ScheduleCheck, Subject } from './subject';
import { variedRules } from './variedRules';
import { exceptionsOfNothing } from './strayExceptions';
import { skipsOfNothing } from './straySkips';

type Found = Omit<Finding, 'block'>;
type CheckedEra = Pick<Subject, 'schedule' | 'repetition'>;

const OF_CLOCK_CHANGES = [gapsAndOverlaps, lostOnHost, unluckyPicks, windowsAcrossChanges];
const OF_RULE = [
  holidayTraps,
  coarseTime,
  clockShifts,
  monthEnds,
  firstTriggerMoved,
  variedRules,
  misreadFields,
  cronTraps,
  schedulerBugs,
  nearWeekdayBug,
];

/** Repeats of one cause are one finding, told of the first era that has it. */
function mergedByCause(findings: readonly Found[]): Found[] {
  const byCause = new Map<string, Found>();
  for (const finding of findings) {
    const isOfSettings = finding.at === undefined;
    const cause = isOfSettings ? finding.title : `${finding.code} ${finding.severity}`;
    const first = byCause.get(cause);
    byCause.set(cause, first ? { ...first, count: first.count + (isOfSettings ? 0 : finding.count) } : finding);
  }
  return [...byCause.values()];
}

/** `raw` is the block as it is stored: a fix is made in the era that needs it. */
export function scheduleFindings(
  {
    whole,
    eras,
    raw,
    skipped,
  }: { whole: Timetable; eras: readonly CheckedEra[]; raw: Record<string, unknown>; skipped: readonly string[] },
  asked: Asked,
): Found[] {
  const subjects = eras.map(({ schedule, repetition }): Subject => ({ ...asked, schedule, repetition }));
  function inEra(index: number, found: Found): Found {
    const finding = asJobFinding(subjects[Math.max(0, index)], found);
    if (index <= 0) return finding;
    const routed = (fix: Fix): Fix =>
      fix.kind === 'set' ? { ...fix, set: patchOfEra(raw, CHANGING_SCHEDULE_KEYS, index, fix.set) } : fix;
    return { ...finding, fixes: finding.fixes.map(routed), spareFixes: finding.spareFixes?.map(routed) };
  }
  const ofEras = (checks: readonly ScheduleCheck[]): Found[] =>
    subjects.flatMap((subject, index) =>
      checks.flatMap((check) => check(subject)).map((finding) => inEra(index, finding)),
    );
  const schedules = eras.map(({ schedule }) => schedule);
  const found = [
    ...ignoredSettings(subjects),
    ...ofEras(OF_CLOCK_CHANGES),
    ...selfOverlap(whole, schedules, asked).map(({ finding, era }) => inEra(era, finding)),
    ...neverFires(whole, schedules, asked),
    ...changeSeams(schedules, asked),
    ...skipsOfNothing(schedules, skipped, asked),
    ...ofEras(OF_RULE),
  ];
  return [
    ...(eras.length > 1 ? mergedByCause(found) : found),
    // These have one code with the skips, but another cause.
    ...exceptionsOfNothing(schedules, asked),
  ];
}
