// What every check is made of: rules, each of which is broken in windows that can be counted, listed and told.
import type { Finding } from '../design/finding';
import { firstEvent } from '../signals/events';
import { countWindows, isOn, negation, risesOf, timeOn } from '../signals/onOff';
import type { OnOff } from '../signals/types';
import { spend, withinBudget } from '../signals/work';
import { BUDGET, COST } from '../support/budgets';
import type { Clock } from '../time/clock';
import type { Instant, Range } from '../time/units';
import { durationInWords, instantInWords, type Wording } from '../words/time';

export interface Rule {
  broken: OnOff;
  /** What is the matter in the breach that is open at an instant. */
  tell(at: Instant, wording: Wording): Told;
}

export interface Told {
  /** "There is a gap". A date can follow it. */
  what: string;
  /** The same for a list, if there is more to say there. */
  listed?: string;
  detail: string;
  /** Whether the finding also tells how long the rule is broken in all. */
  isTotalled?: boolean;
}

export interface Breach extends Range {
  words: string;
}

function firstOn(signal: OnOff, from: Instant, to: Instant): Instant | undefined {
  return from < to && isOn(signal, from) ? from : firstEvent(risesOf(signal, from), from, to);
}

/** A finding for each rule that is broken in the range. It tells of the first breach, and counts them all. */
export function brokenRules(
  rules: readonly Rule[],
  clock: Clock,
  { from, to }: Range,
  wording: Wording,
): Omit<Finding, 'block'>[] {
  const findings = rules.flatMap(({ broken, tell }, rule) => {
    const at = firstOn(broken, from, to);
    if (at === undefined) return [];
    const counted = withinBudget(BUDGET.countingFailures, () => [countWindows(broken, at, to), timeOn(broken, at, to)]);
    const { what, detail, isTotalled } = tell(at, wording);
    const inAll = !counted
      ? 'more often than can be counted'
      : isTotalled && `for a total of ${durationInWords(counted[1])}`;
    return {
      code: 'expectation-failed' as const,
      severity: 'error' as const,
      rule,
      at,
      count: counted?.[0] ?? 1,
      ...(!counted && { isUndercounted: true }),
      title: `${what} on ${instantInWords(clock, at, wording)}`,
      detail: inAll ? `${detail} The check fails ${inAll}.` : detail,
      fixes: [],
    };
  });
  return findings.sort((a, b) => a.at - b.at);
}

/** Each breach in the range, in order and cut to it. */
export function* breachesOf({ broken, tell }: Rule, range: Range, wording: Wording): Generator<Breach> {
  const kept = negation(broken);
  for (let from = firstOn(broken, range.from, range.to); from !== undefined;) {
    spend(COST.breach);
    const to = firstOn(kept, from, range.to) ?? range.to;
    const { what, listed = what } = tell(from, wording);
    yield { from, to, words: listed };
    from = firstOn(broken, to, range.to);
  }
}

/** The first breaches of each of the rules, so at most `most` of each. */
export function firstBreaches(rules: readonly Rule[], range: Range, wording: Wording, most: number): Breach[] {
  const found: Breach[] = [];
  for (const rule of rules) {
    const enough = found.length + most;
    for (const breach of breachesOf(rule, range, wording)) if (found.push(breach) >= enough) break;
  }
  return found;
}
