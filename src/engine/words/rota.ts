import { plural } from '../support/text';
import { HOUR, type Micros } from '../time/units';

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

/** "Always 1 crew at work · 42 h a week each". */
export function coverInWords({
  fewest,
  most,
  weeklyWork,
}: {
  fewest: number;
  most: number;
  weeklyWork: Micros;
}): string {
  if (most === 0) return 'Nobody works yet';
  const crews = fewest === most ? `Always ${plural(most, 'crew')}` : `${fewest} to ${plural(most, 'crew')}`;
  return `${crews} at work · ${Number((weeklyWork / HOUR).toFixed(1))} h a week each`;
}
