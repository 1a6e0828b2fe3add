import { DEFAULT_ON_TIME } from '../blocks/schedule';
import { setting } from '../checks/subject';
import { withAccepted, type Finding } from '../design/finding';
import { SECOND } from '../time/units';
import { durationInWords } from '../words/time';
import type { Model, ModelBlock } from './model';

/** A schedule without a duration is a list of triggers, which is fine until its output is wired to something. */
export function isWiredButNeverOn({ wires }: Model, block: ModelBlock | undefined): boolean {
  return block?.schedule?.isBare === true && wires.some(({ from }) => from.block === block.id);
}

/** For a block that `isWiredButNeverOn`. */
export function neverOn({ id, accepted, schedule }: ModelBlock): Finding[] {
  const { triggers } = schedule!;
  const onTime = Math.min(DEFAULT_ON_TIME, Math.max(0.001, Math.floor(1 / triggers.density / 2000) / 1000));
  const finding: Finding = {
    code: 'never-on',
    severity: 'warning',
    block: id,
    count: 1,
    title: 'Its duration is 0, so it is never on',
    detail: 'It runs, but the blocks that it is wired to see nothing, not even an edge.',
    fixes: [setting(`Stay on for ${durationInWords(onTime * SECOND)}`, { onTime }, 'duration')],
  };
  return withAccepted([finding], accepted);
}
