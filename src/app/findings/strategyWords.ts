import type { Strategy } from '../../engine/repeat/strategy';

const GAP_RULES: Record<Strategy['gap'], string> = {
  later: 'now fires later',
  earlier: 'now fires earlier',
  transition: 'now fires at the change',
  skip: 'is now skipped',
};

const OVERLAP_RULES: Record<Strategy['overlap'], string> = {
  first: 'now fires at the first',
  second: 'now fires at the second',
  both: 'now fires at both',
};

/** Follows the block's name: "now fires at both when its time happens twice". */
export function strategyChangeInWords(kind: keyof Strategy, { gap, overlap }: Strategy): string {
  return kind === 'gap'
    ? `${GAP_RULES[gap]} when its time does not exist`
    : `${OVERLAP_RULES[overlap]} when its time happens twice`;
}
