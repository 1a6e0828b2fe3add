import type { Model, ModelBlock } from '../design/model';
import type { System } from '../design/system';
import { inShares, spend } from '../signals/work';
import type { Range } from '../time/units';
import type { Wording } from '../words/time';
import { clockShifts } from './clockShifts';
import { windowsAcrossChanges } from './crossings';
import type { Finding } from './finding';
import { firstTriggerMoved, neverFires } from './firing';
import { gapsAndOverlaps } from './gapsAndOverlaps';
import { holidaysEnd } from './holidaysEnd';
import { monthEnds } from './monthEnds';
import { selfOverlap } from './selfOverlap';

const SCHEDULE_CHECKS = [
  gapsAndOverlaps,
  windowsAcrossChanges,
  selfOverlap,
  neverFires,
  clockShifts,
  monthEnds,
  firstTriggerMoved,
];
const RANK = { error: 0, warning: 1, info: 2 };

/** What a block's triggers and windows give in a range. Its `notes` are not among these. */
export function blockFindings(
  block: ModelBlock,
  system: System,
  { from, to }: Range,
  wording: Wording = {},
): Finding[] {
  if (block.type !== 'schedule' || !block.schedule) return [];
  spend(200);
  const subject = { block, schedule: block.schedule, system, from, to, wording };
  return SCHEDULE_CHECKS.flatMap((check) => check(subject)).map((finding) => ({ ...finding, block: block.id }));
}

/** Every finding, the most severe first and otherwise in the blocks' order. */
export function findingsOf(model: Model, range: Range = model.system.span, wording?: Wording): Finding[] {
  const findings = [...model.notes, ...holidaysEnd(model)];
  inShares(model.blocks.length, (index) =>
    findings.push(...blockFindings(model.blocks[index], model.system, range, wording)),
  );
  const position = ({ block }: Finding): number => (block === undefined ? -1 : model.blockById.get(block)!.index);
  return findings.sort((a, b) => RANK[a.severity] - RANK[b.severity] || position(a) - position(b));
}
