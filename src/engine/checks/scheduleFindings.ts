import { clockShifts } from './clockShifts';
import { coarseTime } from './coarseTime';
import { windowsAcrossChanges } from './crossings';
import { firstTriggerMoved, neverFires } from './firing';
import { gapsAndOverlaps } from './gapsAndOverlaps';
import { holidayTraps } from './holidayTraps';
import { monthEnds } from './monthEnds';
import { misreadFields, schedulerBugs } from './schedulerQuirks';
import { selfOverlap } from './selfOverlap';
import type { ScheduleCheck } from './subject';
import { variedRules } from './variedRules';

const SCHEDULE_CHECKS = [
  gapsAndOverlaps,
  windowsAcrossChanges,
  selfOverlap,
  neverFires,
  holidayTraps,
  coarseTime,
  clockShifts,
  monthEnds,
  firstTriggerMoved,
  variedRules,
  misreadFields,
  schedulerBugs,
];

export const scheduleFindings: ScheduleCheck = (subject) => SCHEDULE_CHECKS.flatMap((check) => check(subject));
