import type { Finding } from '../design/finding';
import { inShares, spend } from '../signals/work';
import { COST } from '../support/budgets';
import type { Range } from '../time/units';
import type { Wording } from '../words/time';
import { holidaysEnd } from './holidaysEnd';
import type { Model, ModelBlock } from './model';
import { isWiredButNeverOn, neverOn } from './neverOn';
import { uncheckedCrews } from './uncheckedCrews';

const RANK = { error: 0, warning: 1, info: 2 };

/** What was found last for each block, so that after an edit only the blocks that it reached are checked again. */
const lastFound = new WeakMap<ModelBlock, { question: string; findings: readonly Finding[] }>();

/** What a block gives in a range. Its `notes` are not among these. */
export function blockFindings(block: ModelBlock, range: Range, wording: Wording = {}): readonly Finding[] {
  if (!block.findings) return [];
  const question = `${range.from} ${range.to} ${wording.hour12} ${wording.withoutYear}`;
  const last = lastFound.get(block);
  if (last?.question === question) return last.findings;
  spend(COST.blockFindings);
  const findings = block.findings(range, wording).map((finding) => ({ ...finding, block: block.id }));
  lastFound.set(block, { question, findings });
  return findings;
}

/** Every finding, the most severe first and otherwise in the blocks' order. */
export function findingsOf(model: Model, range: Range = model.system.span, wording?: Wording): Finding[] {
  const findings = [...model.notes, ...holidaysEnd(model), ...uncheckedCrews(model)];
  for (const block of model.blocks) if (isWiredButNeverOn(model, block)) findings.push(...neverOn(block));
  inShares(model.blocks.length, (index) => findings.push(...blockFindings(model.blocks[index], range, wording)));
  const position = ({ block }: Finding): number => (block === undefined ? -1 : model.blockById.get(block)!.index);
  return findings.sort((a, b) => RANK[a.severity] - RANK[b.severity] || position(a) - position(b));
}
