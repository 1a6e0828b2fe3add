import { BUDGET } from '../support/budgets';
import { DAY, END_DAY, HOUR, type Instant } from '../time/units';
import { firstEvent } from './events';
import { isOn, negation, risesOf } from './onOff';
import type { OnOff } from './types';
import { withinBudget } from './work';

/** The years are over in the first zone by then. That a schedule stops there is no change of its own. */
const END_OF_SEARCH = END_DAY * DAY - 14 * HOUR;
export const NEAR_YEARS = 10;
const NEAR = NEAR_YEARS * 366 * DAY;

export interface ChangeSearch {
  change?: Instant;
  /** Set if the search was given up: nothing changes before this. */
  searchedUntil?: Instant;
  /** Set if that was within `NEAR_YEARS`. */
  isCutShort?: boolean;
}

/** The first edge strictly after `at`. Two busy signals may cancel out for ever, so the work is bounded. */
export function searchChange(signal: OnOff, at: Instant): ChangeSearch {
  const edges = risesOf(isOn(signal, at) ? negation(signal) : signal, at);
  let reached = at;

  /** In growing strides, so that it is known how far it came. */
  function searchTo(end: Instant): ChangeSearch {
    while (reached < end) {
      const to = Math.min(end, reached + Math.max(DAY, reached - at));
      const change = firstEvent(edges, reached, to);
      if (change !== undefined) return { change };
      reached = to;
    }
    return {};
  }

  const near = withinBudget(BUDGET.nextChange.near, () => searchTo(Math.min(END_OF_SEARCH, at + NEAR)));
  if (!near) return { searchedUntil: reached, isCutShort: true };
  if (near.change !== undefined) return near;
  return withinBudget(BUDGET.nextChange.beyond, () => searchTo(END_OF_SEARCH)) ?? { searchedUntil: reached };
}
