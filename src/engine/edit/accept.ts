// Keeping a warning, reopening it, and making a finding's choices.
import { FINDING_CODES, type FindingCode } from '../design/codes';
import type { Finding, Fix, SettingFix } from '../design/finding';
import { keywordIn } from '../design/readKeys';
import type { Design } from '../design/types';
import { blocksOf, connect, updateBlock, updateSystem } from './edits';
import { listIn, orNothing } from './stored/keys';

/** A finding without a block is the system's. */
export type Cause = Pick<Finding, 'block' | 'code'>;

export const listedIn = (part: Record<string, unknown>): unknown[] => listIn(part.accept);

export const codeIn = (item: unknown): FindingCode | undefined => keywordIn(item, FINDING_CODES);

function withList(design: Design, id: string | undefined, change: (listed: unknown[]) => unknown[]): Design {
  const part = id === undefined ? design.system : blocksOf(design).find((block) => block.id === id);
  if (!part) return design;
  const list = change(listedIn(part));
  const patch = { accept: orNothing(list) };
  return id === undefined ? updateSystem(design, patch) : updateBlock(design, id, patch);
}

export function accept(design: Design, { block, code }: Cause): Design {
  return withList(design, block, (listed) => (listed.map(codeIn).includes(code) ? listed : [...listed, code]));
}

export function reopen(design: Design, { block, code }: Cause): Design {
  return withList(design, block, (listed) => listed.filter((item) => codeIn(item) !== code));
}

export function withFix(design: Design, cause: Cause, fix: SettingFix): Design {
  if (cause.block === undefined) return design;
  const sets = Object.entries({ ...fix.others, [cause.block]: fix.set });
  const fixed = sets.reduce((result, [id, set]) => updateBlock(result, id, set), design);
  return fix.accepts ? accept(fixed, cause) : fixed;
}

/** The finding and then those like it, one for each other block. */
export function findingsLike(finding: Finding, all: readonly Finding[]): Finding[] {
  const byBlock = new Map([[finding.block, finding]]);
  for (const other of finding.block === undefined ? [] : all) {
    const isLike = other.code === finding.code && other.severity === finding.severity && !other.accepted;
    if (isLike && other.block !== undefined && !byBlock.has(other.block)) byBlock.set(other.block, other);
  }
  return [...byBlock.values()];
}

/** The same choice in another block's finding, where it has that block's own times. */
export function fixLike(fix: SettingFix, { fixes, spareFixes = [] }: Finding): SettingFix | undefined {
  const choiceOf = ({ choice, label }: SettingFix): string => choice ?? label;
  return [...fixes, ...spareFixes].filter((own) => own.kind === 'set').find((own) => choiceOf(own) === choiceOf(fix));
}

/** Makes the first finding's choice in each of them that has it. One that needs a dialog changes nothing here. */
export function withChoice(design: Design, findings: readonly Finding[], fix: Fix): Design {
  if (fix.kind !== 'set') return fix.kind === 'wire' ? fix.wires.reduce(connect, design) : design;
  if (findings.length === 1) return withFix(design, findings[0], fix);
  return findings.reduce((fixed, finding) => {
    const own = fixLike(fix, finding);
    return own ? withFix(fixed, finding, own) : fixed;
  }, design);
}
