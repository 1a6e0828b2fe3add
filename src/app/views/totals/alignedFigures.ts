import { figureInWords } from '../../../engine/queries/totals/totalWords';

const MOST_DECIMALS = 4;

/** Writes a column's figures with as many decimals as the longest needs, unless some are tiny or huge. */
export function alignedFigures(values: readonly number[]): (value: number) => string {
  let decimals = 0;
  for (const value of new Set(values)) {
    const words = figureInWords(value);
    decimals = Math.max(decimals, words.split('.')[1]?.length ?? 0);
    if (decimals > MOST_DECIMALS || /[a-z]/i.test(words)) return figureInWords;
  }
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const { format } = new Intl.NumberFormat('en-US', digits);
  return (value) => format(value || 0);
}
