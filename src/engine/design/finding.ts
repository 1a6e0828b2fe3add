import { groupDigits } from '../support/text';
import type { Instant } from '../time/units';
import type { FindingCode, Severity } from './codes';
import type { Connection } from './types';

/** Sets keys of the finding's block; `undefined` removes one. */
export interface SettingFix {
  kind: 'set';
  label: string;
  set: Record<string, unknown>;
  /** Set for a move of jobs, which says itself how far it reaches: the keys for each other block, by its id. */
  others?: Record<string, Record<string, unknown>>;
  /** What it is known by in other blocks' findings, if the label holds this block's own times. */
  choice?: string;
  /** Set if the finding outlives it: whoever chooses has seen the matter and settled it. */
  accepts?: boolean;
  /** Set if few users want it, so that it is offered but never recommended. */
  isRare?: boolean;
}

/** A choice that a button can make. */
export type Fix =
  | SettingFix
  | { kind: 'wire'; label: string; wires: Connection[] }
  | { kind: 'extend-holidays'; label: string; fromYear: number; toYear: number };

export interface Finding {
  code: FindingCode;
  severity: Severity;
  /** Set for a warning that `accept` lists. Its severity is then `info`. */
  accepted?: true;
  block?: string;
  /** For a finding about one key: its place, such as `blocks[2].onTime`. */
  path?: string;
  /** For a check that fails: the rule's place in its block's `rules`. */
  rule?: number;
  /** The first time that it happens in the range. */
  at?: Instant;
  /** How often it happens in the range. The words tell of the first time. */
  count: number;
  /** Set if there were too many to count, so that `count` is a lower bound. */
  isUndercounted?: boolean;
  /** What is the matter, with no full stop. */
  title: string;
  /** What follows from it, as a sentence. */
  detail: string;
  /** The likeliest wish first. */
  fixes: Fix[];
  /** Choices that would change nothing here, or repeat one of `fixes`. They serve when a choice is made for all blocks. */
  spareFixes?: Fix[];
}

/** There is none where what the block does now is the likeliest wish. */
export function recommendedFix({ fixes }: Pick<Finding, 'fixes'>): Fix | undefined {
  return fixes.find((fix) => fix.kind !== 'set' || !fix.isRare);
}

/** The findings, with each warning that is intended made quiet. */
export function withAccepted<T extends Pick<Finding, 'code' | 'severity'>>(
  findings: readonly T[],
  codes: readonly FindingCode[],
): T[] {
  return findings.map((finding) =>
    finding.severity === 'warning' && codes.includes(finding.code)
      ? { ...finding, severity: 'info', accepted: true }
      : finding,
  );
}

/** The finding as one sentence. */
export function findingMessage({ title, detail, count, isUndercounted }: Finding): string {
  const repeats = count > 1 ? ` This happens ${isUndercounted ? 'at least ' : ''}${groupDigits(count)} times.` : '';
  return `${title}; ${detail.charAt(0).toLowerCase()}${detail.slice(1)}${repeats}`;
}
