// The rules of rest and hours, for one input.
import { negation, timeOn } from '../signals/onOff';
import { periodAround, tooMuchInPeriod, tooMuchLately } from '../signals/tooMuchOn';
import type { OnOff } from '../signals/types';
import { windowAround } from '../signals/windowAround';
import { lastingOver, shorterThan } from '../signals/windowLengths';
import type { Clock } from '../time/clock';
import { hasNoEnd } from '../time/noEnd';
import type { PeriodName } from '../time/periods';
import { lengthOf } from '../time/range';
import type { Micros, Range } from '../time/units';
import { perInWords, workInWords } from '../words/duty';
import { instantInWords } from '../words/time';
import type { Rule } from './rules';

export interface Worker {
  who: string;
  signal: OnOff;
  /** The system's. */
  clock: Clock;
}

const isWhole = (window: Range): boolean => Number.isFinite(lengthOf(window)) && !hasNoEnd(window);

/** The cause that a look at the wall clock hides. */
function changeIn(clock: Clock, window: Range): string {
  const changes = isWhole(window) ? clock.changes(window.from, window.to + 1) : [];
  return changes.length === 1 ? ` The clocks go ${changes[0].shift > 0 ? 'forward' : 'back'} in that time.` : '';
}

function shortest({ who, signal, clock }: Worker, limit: Micros, verb: string, noun: string): Rule {
  return {
    broken: shorterThan(signal, limit),
    tell(at) {
      const window = windowAround(signal, at)!;
      const amount = isWhole(window) ? `only ${workInWords(lengthOf(window))}` : `under ${workInWords(limit)}`;
      return {
        what: `${who} ${verb} ${amount}`,
        detail: `The shortest ${noun} allowed is ${workInWords(limit)}.${changeIn(clock, window)}`,
      };
    },
  };
}

export function shortestRest(worker: Worker, limit: Micros): Rule {
  return shortest({ ...worker, signal: negation(worker.signal) }, limit, 'rests for', 'rest');
}

export function shortestStretch(worker: Worker, limit: Micros): Rule {
  return shortest(worker, limit, 'is on for', 'stretch');
}

export function longestStretch({ who, signal, clock }: Worker, limit: Micros): Rule {
  return {
    broken: lastingOver(signal, limit),
    tell(at, wording) {
      const window = windowAround(signal, at)!;
      const amount = isWhole(window) ? workInWords(lengthOf(window)) : `over ${workInWords(limit)}`;
      const start = Number.isFinite(window.from)
        ? `; this one starts on ${instantInWords(clock, window.from, wording)}`
        : '';
      return {
        what: `${who} is on for ${amount} without a break`,
        detail: `The longest stretch allowed is ${workInWords(limit)}${start}.${changeIn(clock, window)}`,
      };
    },
  };
}

export function mostHours({ who, signal, clock }: Worker, limit: Micros, per: PeriodName | Micros): Rule {
  const broken =
    typeof per === 'number' ? tooMuchLately(signal, limit, per) : tooMuchInPeriod(signal, limit, clock, per);
  return {
    broken,
    tell(at, wording) {
      // While the input is on, what it has worked lately can only grow, so the most is at the breach's end.
      const until = windowAround(broken, at)?.to ?? at;
      const end = Number.isFinite(until) ? until : at + (typeof per === 'number' ? per : 0);
      const { from, to } = typeof per === 'number' ? { from: end - per, to: end } : periodAround(clock, per, at);
      return {
        what: `${who} is on for ${workInWords(timeOn(signal, from, to))} in ${perInWords(per)}`,
        detail: `The most allowed is ${workInWords(limit)}; these hours count from ${instantInWords(clock, from, wording)}.`,
      };
    },
  };
}
