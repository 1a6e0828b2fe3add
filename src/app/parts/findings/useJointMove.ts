import { isEndangering } from '../../../engine/checks/jobMoves';
import type { Finding } from '../../../engine/design/finding';
import { jobMoves, withJointMove, type JobMove } from '../../../engine/model/jointMove';
import type { Model } from '../../../engine/model/model';
import { useModel } from '../../state/results';
import { useAllFindings } from './useAllFindings';

/** Every job's finding asks for the same moves. */
const known = new WeakMap<Model, { findings: readonly Finding[]; moves: JobMove[] }>();

/** A job's finding, led by the fix that moves all endangered jobs together. */
export function useJointMove(finding: Finding): Finding {
  const findings = useAllFindings();
  const model = useModel((edited) => (isEndangering(finding) ? edited : undefined));
  if (!model) return finding;
  if (known.get(model)?.findings !== findings) known.set(model, { findings, moves: jobMoves(model, findings) });
  return withJointMove(finding, known.get(model)!.moves);
}
