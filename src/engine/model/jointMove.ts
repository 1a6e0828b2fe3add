// Endangered jobs are moved together, so that they keep their order and spacing.
import { isEndangering, safeShifts, shifted, shiftInWords, SHIFTS, timeAfter } from '../checks/jobMoves';
import type { Subject } from '../checks/subject';
import type { Finding, SettingFix } from '../design/finding';
import { cronIn } from '../repeat/repetition';
import { groupDigits } from '../support/text';
import type { Range } from '../time/units';
import { isSchedule } from './eras';
import type { Model } from './model';

export interface JobMove {
  block: string;
  /** In hours. */
  shift: number;
  set: Record<string, unknown>;
  /** "from 02:30 to 03:30", or "1 h later". */
  words: string;
}

interface Movable {
  block: string;
  job: Subject;
  shifts: number[];
}

/** The shift that mends the most jobs. Of several, the one that they like best. */
function commonShift(jobs: readonly Movable[]): number {
  const scoreOf = (shift: number): number =>
    jobs.reduce((sum, { shifts }) => sum + (shifts.includes(shift) ? 1e6 - shifts.indexOf(shift) : 0), 0);
  return SHIFTS.toSorted((a, b) => scoreOf(b) - scoreOf(a))[0];
}

function movesOf(jobs: readonly Movable[]): JobMove[] {
  if (jobs.length === 0) return [];
  const inZone = jobs.filter(({ job }) => job.schedule.clock.zone === jobs[0].job.schedule.clock.zone);
  const shift = commonShift(inZone);
  const moved = new Set(inZone.filter(({ shifts }) => shifts.includes(shift)));
  const moves = [...moved].map(({ block, job }) => {
    const [from, to] = [timeAfter(job, 0), timeAfter(job, shift)];
    return { block, shift, set: shifted(job, shift), words: from ? `from ${from} to ${to}` : shiftInWords(shift) };
  });
  return [...moves, ...movesOf(jobs.filter((job) => !moved.has(job)))];
}

/** A move for each job that the findings show in danger and that has a safe hour. A zone's jobs move alike if they can. */
export function jobMoves(model: Model, findings: readonly Finding[], range: Range = model.system.span): JobMove[] {
  const endangered = new Set(findings.filter(isEndangering).map(({ block }) => block));
  const jobs = model.blocks.flatMap((block): Movable | never[] => {
    if (!endangered.has(block.id) || !isSchedule(block) || !cronIn(block.settings.repetition)) return [];
    const { schedule, settings } = block;
    const job = { ...range, system: model.system, wording: {}, schedule, repetition: settings.repetition };
    const shifts = safeShifts(job);
    return shifts.length > 0 ? { block: block.id, job, shifts } : [];
  });
  return movesOf(jobs);
}

/** The finding, led by the fix that makes all these moves if its block is one of several. */
export function withJointMove(finding: Finding, moves: readonly JobMove[]): Finding {
  const own = moves.find(({ block }) => block === finding.block);
  if (!own || moves.length < 2 || !isEndangering(finding)) return finding;
  const which = moves.length === 2 ? 'both jobs' : `all ${groupDigits(moves.length)} jobs`;
  const joint: SettingFix = {
    kind: 'set',
    label: `Move ${which} ${moves.every(({ shift }) => shift === own.shift) ? shiftInWords(own.shift) : 'to safe hours'}`,
    set: own.set,
    others: Object.fromEntries(moves.filter((move) => move !== own).map(({ block, set }) => [block, set])),
  };
  return { ...finding, fixes: [joint, ...finding.fixes] };
}
