import { plural } from '../../support/text';
import type { ClockChange } from '../../time/clock';
import { DAY, WEEK, type Micros } from '../../time/units';
import { dayInWords, dayOfChange, durationInWords, timeInWords, type Wording } from '../../words/time';
import type { OutOfStep, Transition } from './transitions';

/** "02:00 to 03:00 does not exist". */
export function stretchInWords(change: ClockChange, wording: Wording): string {
  const { shift, wallBefore, wallAfter } = change;
  const verdict = shift > 0 ? 'does not exist' : 'happens twice';
  if (Math.abs(shift) === DAY) return `${dayInWords(dayOfChange(change))} ${verdict}`;
  const [from, to] = [Math.min(wallBefore, wallAfter), Math.max(wallBefore, wallAfter)];
  return `${timeInWords(from, wording)} to ${timeInWords(to, wording)} ${verdict}`;
}

function lengthInWords(length: Micros): string {
  const days = Math.round(length / DAY);
  if (days < 2) return durationInWords(length);
  return days % 7 === 0 ? plural(Math.round(length / WEEK), 'week') : plural(days, 'day');
}

function leadInWords(ahead: Micros): string {
  return ahead === 0 ? 'level' : `${durationInWords(Math.abs(ahead))} ${ahead > 0 ? 'ahead' : 'behind'}`;
}

export function outOfStepInWords({ clock, change }: Transition, stretch: OutOfStep): string {
  const { from, to, other, ahead, usuallyAhead } = stretch;
  const usual = ahead * usuallyAhead > 0 ? durationInWords(Math.abs(usuallyAhead)) : leadInWords(usuallyAhead);
  const lead = `${leadInWords(ahead)} instead of ${usual}`;
  const length = lengthInWords(to - from);
  if (to === change.at) return `This ends ${length} out of step with ${other.zone.name} (${lead}).`;
  const until = dayInWords(dayOfChange(other.nextChange(from)!), { withoutYear: true });
  return `Out of step with ${other.zone.name} for ${length}, until ${until}: ${clock.zone.name} is ${lead}.`;
}
