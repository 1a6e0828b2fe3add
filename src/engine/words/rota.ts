import { plural } from '../support/text';

const LONGEST_PATTERN_TOLD = 16;

/** "4 crews on DDNN----, 8 days". */
export function rotaInWords(rota: {
  crews: readonly unknown[];
  pattern: string;
  overrides: readonly unknown[];
}): string {
  const letters = [...rota.pattern.trim()];
  const cycle =
    letters.length > LONGEST_PATTERN_TOLD
      ? `a cycle of ${plural(letters.length, 'day')}`
      : `${letters.join('')}, ${plural(letters.length, 'day')}`;
  const overrides = rota.overrides.length > 0 ? `, ${plural(rota.overrides.length, 'override')}` : '';
  return `${plural(rota.crews.length, 'crew')} on ${cycle}${overrides}`;
}
