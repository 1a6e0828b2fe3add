import { plural } from '../support/text';
import { parseDate } from '../time/dateTimeText';
import { HOUR, type Micros } from '../time/units';
import { daysInWords } from './daysInWords';
import { dateBoundsInWords } from './hours';

const LONGEST_PATTERN_TOLD = 16;
const MOST_NAMES_TOLD = 2;

/** A valid rota, as it is written. */
interface Rota {
  crews: readonly { id: string; name?: string }[];
  pattern: string;
  overrides: readonly { crew: string; date: string; until?: string; name?: string }[];
  firstDate?: string;
  lastDate?: string;
}

/** ", 3 overrides (Leave, Training)". A single one with a name is told in full. */
function overridesInWords({ crews, overrides }: Rota): string {
  if (overrides.length === 0) return '';
  const names = [...new Set(overrides.flatMap(({ name }) => name?.trim() || []))];
  if (names.length === 1 && overrides.length === 1) {
    const [{ crew, date, until = date }] = overrides;
    const who = crews.find(({ id }) => id === crew.trim())?.name?.trim() || `Crew ${crew.trim()}`;
    return `; ${who}: ${names[0]}, ${daysInWords(parseDate(date), parseDate(until))}`;
  }
  const told = names.length > 0 && names.length <= MOST_NAMES_TOLD ? ` (${names.join(', ')})` : '';
  return `, ${plural(overrides.length, 'override')}${told}`;
}

/** "4 crews on DDNN----, 8 days". */
export function rotaInWords(rota: Rota): string {
  const letters = [...rota.pattern.trim()];
  const cycle =
    letters.length > LONGEST_PATTERN_TOLD
      ? `a cycle of ${plural(letters.length, 'day')}`
      : `${letters.join('')}, ${plural(letters.length, 'day')}`;
  const words = `${plural(rota.crews.length, 'crew')} on ${cycle}${overridesInWords(rota)}`;
  return [words, dateBoundsInWords(rota)].filter(Boolean).join('; ');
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
