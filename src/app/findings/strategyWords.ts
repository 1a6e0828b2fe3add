import type { Strategy } from '../../engine/repeat/strategy';

const GAP_RULES: Record<Strategy['gap'], string> = {
  later: 'fires later',
  earlier: 'fires earlier',
  transition: 'fires at the change',
  skip: 'is skipped',
};

const OVERLAP_RULES: Record<Strategy['overlap'], string> = {
  first: 'fires the first time',
  second: 'fires the second time',
  both: 'fires both times',
};

/** "a time that happens twice now fires both times". */
export function strategyChangeInWords(kind: keyof Strategy, { gap, overlap }: Strategy): string {
  return kind === 'gap'
    ? `a time that does not exist now ${GAP_RULES[gap]}`
    : `a time that happens twice now ${OVERLAP_RULES[overlap]}`;
}
