import { groupDigits } from '../support/text';
import type { Instant } from '../time/units';
import type { FindingCode, Severity } from './codes';

/** A choice that a button can make. */
export type Fix =
  /** Sets keys of the finding's block; `undefined` removes one. */
  | { kind: 'set'; label: string; set: Record<string, unknown> }
  | { kind: 'extend-holidays'; label: string; fromYear: number; toYear: number };

export interface Finding {
  code: FindingCode;
  severity: Severity;
  block?: string;
  /** For a finding about one key: its place, such as `blocks[2].onTime`. */
  path?: string;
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
  fixes: Fix[];
}

/** The finding as one sentence. */
export function findingMessage({ title, detail, count, isUndercounted }: Finding): string {
  const repeats = count > 1 ? ` This happens ${isUndercounted ? 'at least ' : ''}${groupDigits(count)} times.` : '';
  return `${title}; ${detail.charAt(0).toLowerCase()}${detail.slice(1)}${repeats}`;
}
