import { capitalise, groupDigits } from '../support/text';
import { DAY, HOUR, toMicros, type Micros } from '../time/units';
import { durationInWords } from './time';

/** A valid block's settings. */
interface Duty {
  shortestOff?: number;
  shortestOn?: number;
  longestOn?: number;
  mostOn?: number;
  per?: string | number;
}

/** Work and rest are told in hours: "48 h", never "2 d". */
export function workInWords(length: Micros): string {
  return length > 0 && length % DAY === 0 ? `${groupDigits(length / HOUR)} h` : durationInWords(length);
}

/** "a calendar week", "7 days", "36 h". */
export function perInWords(per: string | Micros): string {
  if (typeof per === 'string') return `a calendar ${per}`;
  return per > DAY && per % DAY === 0 ? `${groupDigits(per / DAY)} days` : durationInWords(per);
}

/** "11 h of rest, at most 13 h at a stretch, at most 60 h in any 7 days". */
export function dutyInWords({ shortestOff, shortestOn, longestOn, mostOn, per }: Duty): string {
  const [rest, shortest, longest, most] = [shortestOff, shortestOn, longestOn, mostOn].map((seconds) =>
    seconds === undefined ? undefined : workInWords(toMicros(seconds)),
  );
  const stretch =
    shortest && longest
      ? `${shortest} to ${longest}`
      : shortest
        ? `at least ${shortest}`
        : longest && `at most ${longest}`;
  const rules = [
    rest && `${rest} of rest`,
    stretch && `${stretch} at a stretch`,
    most && `at most ${most} in ${typeof per === 'number' ? `any ${perInWords(toMicros(per))}` : perInWords(per!)}`,
  ];
  return capitalise(rules.filter(Boolean).join(', '));
}
