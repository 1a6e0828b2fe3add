import type { Finding } from '../design/finding';
import { firstEvent } from '../signals/events';
import type { Extremes } from '../signals/extremes';
import { numberAt } from '../signals/numbers';
import { countWindows, isOn, risesOf, timeOn } from '../signals/onOff';
import type { Numbers, OnOff } from '../signals/types';
import { withinBudget } from '../signals/work';
import { groupDigits, listWords } from '../support/text';
import type { Clock } from '../time/clock';
import { MILLISECOND, type Instant, type Range } from '../time/units';
import { durationInWords, instantInWords, type Wording } from '../words/time';
import { valueInWords } from '../words/value';

interface Expectation {
  failing: OnOff;
  /** What is summed, and the name of each. */
  parts: readonly Numbers[];
  labels: readonly string[];
  allowed: Extremes;
  clock: Clock;
}

const MOST_NAMED = 6;
/** A fast sine can fail billions of times, and has no rhythm to count by. */
const STEPS_TO_COUNT = 10_000_000;

function firstOn(signal: OnOff, { from, to }: Range): Instant | undefined {
  return from < to && isOn(signal, from) ? from : firstEvent(risesOf(signal, from), from, to);
}

/** "Backup and Report are on", "Mill is 800 and Pump is 40". Those at 0 are left out. */
function inputsInWords(values: readonly number[], labels: readonly string[]): string {
  const isCounting = values.every((value) => value === 0 || value === 1);
  const on = values.flatMap((value, i) =>
    value === 0 ? [] : isCounting ? labels[i] : `${labels[i]} is ${valueInWords(value)}`,
  );
  if (on.length === 0) return 'no input is on';
  const rest =
    on.length > MOST_NAMED ? [`${groupDigits(on.length - MOST_NAMED)} more${isCounting ? '' : ' add to it'}`] : [];
  const list = listWords([...on.slice(0, MOST_NAMED), ...rest]);
  return isCounting ? `${list} ${on.length === 1 ? 'is' : 'are'} on` : list;
}

function breachInWords(values: readonly number[], { low, high }: Extremes): string {
  const sum = values.reduce((total, value) => total + value, 0);
  if (sum === 0 && low === 1) return 'There is a gap';
  if (high === 1 && sum > 1 && values.length > 1 && values.every((value) => value === 0 || value === 1))
    return 'There is a collision';
  return sum < low ? `It falls below ${valueInWords(low)}` : `It rises above ${valueInWords(high)}`;
}

export function failedExpectation(
  { failing, parts, labels, allowed, clock }: Expectation,
  range: Range,
  wording: Wording,
): Omit<Finding, 'block'>[] {
  const at = firstOn(failing, range);
  if (at === undefined) return [];
  const { to } = range;
  const counted = withinBudget(STEPS_TO_COUNT, () => [countWindows(failing, at, to), timeOn(failing, at, to)]);
  // Just inside, since at a crossing the sum is still at its bound.
  const [, end] = failing.windows(at, at + MILLISECOND);
  const inside = at + Math.floor((end - at) / 2);
  const values = parts.map((part) => numberAt(part, inside));
  const inAll = counted ? `for a total of ${durationInWords(counted[1])}` : 'more often than can be counted';
  return [
    {
      code: 'expectation-failed',
      severity: 'error',
      at,
      count: counted?.[0] ?? 1,
      ...(!counted && { isUndercounted: true }),
      title: `${breachInWords(values, allowed)} on ${instantInWords(clock, at, wording)}`,
      detail: `At that time ${inputsInWords(values, labels)}. The check fails ${inAll}.`,
      fixes: [],
    },
  ];
}
