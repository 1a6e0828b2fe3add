import { firstEvent, lastEvent } from './events';
import { isOn, negation, risesOf } from './onOff';
import type { OnOff } from './types';
import { withinBudget } from './work';
import { BUDGET } from '../support/budgets';
import { ALL_TIME, justAfter, type Instant, type Range } from '../time/units';

/** The whole window that is open at an instant. An end that is nowhere near is infinite. */
export function windowAround(signal: OnOff, at: Instant): Range | undefined {
  if (!isOn(signal, at)) return undefined;
  const from = withinBudget(BUDGET.windowEdge, () =>
    lastEvent(risesOf(signal, ALL_TIME.from), ALL_TIME.from, justAfter(at)),
  );
  const to = withinBudget(BUDGET.windowEdge, () => firstEvent(risesOf(negation(signal), at), at, ALL_TIME.to));
  return { from: from ?? -Infinity, to: to ?? Infinity };
}
