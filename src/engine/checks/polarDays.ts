import type { Finding } from '../design/finding';
import type { OnOff } from '../signals/types';
import type { Clock } from '../time/clock';
import type { SunLevel } from '../time/sun';
import { DAY, HOUR, type Range } from '../time/units';
import { crossingNames } from '../words/daylight';
import { dayInWords, type Wording } from '../words/time';

/** A wait for a crossing that is longer than this has missed one. */
const LONGEST_WAIT = 25 * HOUR;
/** Even at a pole the sun crosses within this. */
const LONGEST_SPELL = 300 * DAY;
const MOST_SEARCHED = 50 * 366 * DAY;

/** The whole spells without a crossing that touch the range: those with the sun down, then those with it up. */
function spellsIn(sun: OnOff, { from, to }: Range): [Range[], Range[]] {
  const [start, end] = [from - LONGEST_SPELL, to + LONGEST_SPELL];
  const edges = [start, ...sun.windows(start, end), end];
  const spells: [Range[], Range[]] = [[], []];
  for (let i = 0; i + 1 < edges.length; i++) {
    const spell = { from: edges[i], to: edges[i + 1] };
    if (spell.to - spell.from > LONGEST_WAIT && spell.from < to && spell.to > from) spells[i % 2].push(spell);
  }
  return spells;
}

/** Polar night and midnight sun, or their like for a twilight. */
export function polarDays(
  { sun, level, clock }: { sun: OnOff; level: SunLevel; clock: Clock },
  range: Range,
  wording: Wording,
): Omit<Finding, 'block'>[] {
  const to = Math.min(range.to, range.from + MOST_SEARCHED);
  if (to <= range.from) return [];
  return spellsIn(sun, { from: range.from, to }).flatMap((spells, isUp) => {
    if (spells.length === 0) return [];
    const [first, last] = [spells[0].from, spells[0].to].map((at) => dayInWords(clock.dayAt(at), wording));
    return {
      code: 'no-sunrise-or-sunset',
      severity: 'warning',
      at: Math.max(range.from, spells[0].from),
      count: spells.length,
      isUndercounted: to < range.to,
      title: `There is no ${crossingNames(level)[isUp]} between ${first} and ${last}`,
      detail: isUp
        ? 'It stays light, so “Dark” is off for whole nights.'
        : 'It stays dark, so “Light” is off for whole days.',
      fixes: [],
    };
  });
}
