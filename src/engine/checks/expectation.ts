import type { NamedSpan } from '../signals/dayPlan';
import type { Extremes } from '../signals/extremes';
import { numberAt } from '../signals/numbers';
import type { Numbers, OnOff, Signal } from '../signals/types';
import { groupDigits, listWords } from '../support/text';
import { MILLISECOND, type Range } from '../time/units';
import { quantityInWords } from '../words/value';
import type { Rule } from './rules';

export interface NamedInput {
  signal: Signal;
  label?: string;
  unit?: string;
  /** Set for a crew, and for weekly hours. */
  shifts?(range: Range): NamedSpan[];
}

interface Expectation {
  failing: OnOff;
  /** What is summed, and the name of each. */
  parts: readonly Numbers[];
  named: readonly NamedInput[];
  allowed: Extremes;
}

const MOST_NAMED = 6;
const GAP = 'There is a gap';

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
  if (!unit && sum === 0 && low === 1) return GAP;
  if (!unit && high === 1 && sum > 1 && values.length > 1 && values.every((value) => value === 0 || value === 1))
    return 'There is a collision';
  return `It ${sum < low ? 'falls below' : 'rises above'} ${quantityInWords(sum < low ? low : high, unit)}`;
}

export function expectationRule({ failing, parts, named, allowed }: Expectation): Rule {
  return {
    broken: failing,
    tell(at) {
      // Just inside, since at a crossing the sum is still at its bound.
      const [, end] = failing.windows(at, at + MILLISECOND);
      const values = parts.map((part) => numberAt(part, at + Math.floor((end - at) / 2)));
      const [what, inputs] = [breachInWords(values, named, allowed), inputsInWords(values, named)];
      return {
        what,
        listed: what === GAP ? what : `${what}: ${inputs}`,
        detail: `At that time ${inputs}.`,
        isTotalled: true,
      };
    },
  };
}
