import { CLOCK_SEASONS, formatSeasonEnd, type ClockSeason, type SeasonEnd, type SeasonRule } from '../time/season';
import { MONTH_NAMES } from './time';

export const CLOCK_SEASON_WORDS = { summerTime: 'summer time', standardTime: 'standard time' };

/** For "Summer time" or "summerTime". */
export function clockSeasonNamed(text: string): ClockSeason | undefined {
  return CLOCK_SEASONS.find((season) => season.toLowerCase() === text.replace(/\s/g, '').toLowerCase());
}

/** "15 Oct", "last Sun of Mar". */
export function seasonEndLabel(end: SeasonEnd): string {
  return 'day' in end ? `${end.day} ${MONTH_NAMES[end.month - 1].slice(0, 3)}` : formatSeasonEnd(end);
}

/** As part of a sentence: "15 Oct", "the last Sun of Mar". */
export function seasonEndInWords(end: SeasonEnd): string {
  return `${'day' in end ? '' : 'the '}${seasonEndLabel(end)}`;
}

/** "15 Oct to 15 Apr", "24 Dec", "summer time". */
export function seasonLabel(rule: SeasonRule, joint = ' to '): string {
  if (typeof rule === 'string') return CLOCK_SEASON_WORDS[rule];
  return [...new Set([rule.from, rule.until].map(seasonEndLabel))].join(joint);
}

/** "from 15 Oct to 15 Apr", "only on 24 Dec", "in summer time". */
export function seasonInWords(rule: SeasonRule): string {
  if (typeof rule === 'string') return `in ${CLOCK_SEASON_WORDS[rule]}`;
  const [first, last] = [rule.from, rule.until].map(seasonEndInWords);
  return first === last ? `only on ${first}` : `from ${first} to ${last}`;
}
