import type { Finding } from '../design/finding';
import { firstEvent } from '../signals/events';
import type { Extremes } from '../signals/extremes';
import { numberAt } from '../signals/numbers';
import { countWindows, isOn, risesOf, timeOn } from '../signals/onOff';
import type { Numbers, OnOff, Signal } from '../signals/types';
import { withinBudget } from '../signals/work';
import { BUDGET } from '../support/budgets';
import { groupDigits, listWords } from '../support/text';
import type { Clock } from '../time/clock';
import { MILLISECOND, type Instant, type Range } from '../time/units';
import { durationInWords, instantInWords, type Wording } from '../words/time';
import { quantityInWords } from '../words/value';

export interface NamedInput {
  signal: Signal;
  label?: string;
  unit?: string;
}

interface Expectation {
  failing: OnOff;
  /** What is summed, and the name of each. */
  parts: readonly Numbers[];
  named: readonly NamedInput[];
  allowed: Extremes;
  clock: Clock;
}

const MOST_NAMED = 6;

function firstOn(signal: OnOff, { from, to }: Range): Instant | undefined {
  return from < to && isOn(signal, from) ? from : firstEvent(risesOf(signal, from), from, to);
}

/** "Backup and Report are on", "Mill is 800 kW and Pump is 40 kW". Those at 0 are left out, unless all numbers are. */
function inputsInWords(values: readonly number[], named: readonly NamedInput[]): string {
  const isCounting = named.every(({ signal }) => signal.kind === 'onOff');
  const on = named.flatMap(({ signal, label, unit }, i) => {
    if (values[i] === 0 && (signal.kind === 'onOff' || values.some(Boolean))) return [];
    return isCounting ? label! : `${label} is ${signal.kind === 'onOff' ? 'on' : quantityInWords(values[i], unit)}`;
  });
  if (on.length === 0) return 'no input is on';
  const rest =
    on.length > MOST_NAMED ? [`${groupDigits(on.length - MOST_NAMED)} more${isCounting ? '' : ' count too'}`] : [];
  const list = listWords([...on.slice(0, MOST_NAMED), ...rest]);
  return isCounting ? `${list} ${on.length === 1 ? 'is' : 'are'} on` : list;
}

function breachInWords(values: readonly number[], named: readonly NamedInput[], { low, high }: Extremes): string {
  const sum = values.reduce((total, value) => total + value, 0);
  const unit = named.every((each) => each.unit === named[0].unit) ? named[0]?.unit : undefined;
  if (!unit && sum === 0 && low === 1) return 'There is a gap';
  if (!unit && high === 1 && sum > 1 && values.length > 1 && values.every((value) => value === 0 || value === 1))
    return 'There is a collision';
  return `It ${sum < low ? 'falls below' : 'rises above'} ${quantityInWords(sum < low ? low : high, unit)}`;
}

export function failedExpectation(
  { failing, parts, named, allowed, clock }: Expectation,
  range: Range,
  wording: Wording,
): Omit<Finding, 'block'>[] {
  const at = firstOn(failing, range);
  if (at === undefined) return [];
  const { to } = range;
  const counted = withinBudget(BUDGET.countingFailures, () => [countWindows(failing, at, to), timeOn(failing, at, to)]);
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
      title: `${breachInWords(values, named, allowed)} on ${instantInWords(clock, at, wording)}`,
      detail: `At that time ${inputsInWords(values, named)}. The check fails ${inAll}.`,
      fixes: [],
    },
  ];
}
