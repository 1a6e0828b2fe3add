import { clockShifts } from './clockShifts';
import { windowsAcrossChanges } from './crossings';
import { firstTriggerMoved, neverFires } from './firing';
import { gapsAndOverlaps } from './gapsAndOverlaps';
import { monthEnds } from './monthEnds';
import { misreadFields, schedulerBugs } from './schedulerQuirks';
import { selfOverlap } from './selfOverlap';
import type { ScheduleCheck } from './subject';

const SCHEDULE_CHECKS = [
  gapsAndOverlaps,
  windowsAcrossChanges,
  selfOverlap,
  neverFires,
  clockShifts,
  monthEnds,
  firstTriggerMoved,
  misreadFields,
  schedulerBugs,
];

export const scheduleFindings: ScheduleCheck = (subject) => SCHEDULE_CHECKS.flatMap((check) => check(subject));
