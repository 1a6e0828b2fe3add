import type { Strategy } from '../../../engine/repeat/strategy';

const GAP_RULES: Record<Strategy['gap'], string> = {
  later: 'now starts later',
  earlier: 'now starts earlier',
  transition: 'now starts at the change',
  skip: 'is now skipped',
};

const OVERLAP_RULES: Record<Strategy['overlap'], string> = {
  first: 'now starts the first time',
  second: 'now starts the second time',
  both: 'now runs both times',
};

/** Follows the block's name: "now fires both times when the hour repeats". */
export function strategyChangeInWords(kind: keyof Strategy, { gap, overlap }: Strategy): string {
  return kind === 'gap'
    ? `${GAP_RULES[gap]} when its time does not exist`
    : `${OVERLAP_RULES[overlap]} when the hour repeats`;
}
