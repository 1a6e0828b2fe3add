import type { Strategy } from '../../../engine/repeat/strategy';

const GAP_RULES: Record<Strategy['gap'], string> = {
  later: 'now fires later',
  earlier: 'now fires earlier',
  transition: 'now fires at the change',
  skip: 'is now skipped',
};

const OVERLAP_RULES: Record<Strategy['overlap'], string> = {
  first: 'now fires the first time',
  second: 'now fires the second time',
  both: 'now fires both times',
};

/** Follows the block's name: "now fires both times when the hour repeats". */
export function strategyChangeInWords(kind: keyof Strategy, { gap, overlap }: Strategy): string {
  return kind === 'gap'
    ? `${GAP_RULES[gap]} when its time does not exist`
    : `${OVERLAP_RULES[overlap]} when the hour repeats`;
}
