// The operators, functions and constants that parameters are commonly written with.
import { asBoolean, asNumber, asString, listOf, unknown, type Value } from './values';

export const CONSTANTS = new Map([
  ['Modelica.Constants.pi', Math.PI],
  ['Modelica.Constants.e', Math.E],
  ['Modelica.Constants.inf', 1e60],
]);

/** The fields of the library's records, in the order of their constructors' arguments. */
export const RECORDS = new Map([
  ['DateTime.Data.WorkDays', ['days']],
  ['DateTime.Types.Timefield', ['sign', 'hours', 'minutes', 'seconds']],
  [
    'DateTime.Types.Timezone',
    `standardName standardOffset hasDaylightSaving daylightName daylightOffset
    startMonth startWeek startDay startTime endMonth endWeek endDay endTime`.split(/\s+/),
  ],
]);

const numeric =
  (apply: (...numbers: number[]) => number) =>
  (values: Value[]): number =>
    apply(...values.slice(0, 2).map(asNumber));
const extreme = (pick: (a: number, b: number) => number, first: number) => (values: Value[]) =>
  listOf(asNumber)(values.length === 1 ? values[0] : values).reduce((a, b) => pick(a, b), first);

export const FUNCTIONS = new Map<string, (values: Value[]) => Value>([
  ['abs', numeric(Math.abs)],
  ['sqrt', numeric(Math.sqrt)],
  ['floor', numeric(Math.floor)],
  ['integer', numeric(Math.floor)],
  ['ceil', numeric(Math.ceil)],
  ['div', numeric((a, b) => Math.trunc(a / b))],
  ['mod', numeric((a, b) => a - Math.floor(a / b) * b)],
  ['min', extreme(Math.min, Infinity)],
  ['max', extreme(Math.max, -Infinity)],
  // Modelica writes six significant digits.
  ['String', ([value]) => String(Number.isInteger(value) ? value : Number(asNumber(value).toPrecision(6)))],
  ['DateTime.Functions.parseTimezone', ([rule]) => asString(rule)],
  ['Modelica.Units.Conversions.from_minute', numeric((minutes) => minutes * 60)],
  ['Modelica.Units.Conversions.from_hour', numeric((hours) => hours * 3600)],
  ['Modelica.Units.Conversions.from_day', numeric((days) => days * 86_400)],
]);

const ON_NUMBERS: Record<string, (a: number, b: number) => Value> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** `spend` is told of the work, which arrays and strings can make large. */
export function operate(operator: string, a: Value, b: Value, spend: (steps: number) => void): Value {
  spend(1);
  if (Array.isArray(a) && Array.isArray(b)) {
    if (!/^(\.|[+-])/.test(operator) || a.length !== b.length) unknown('these arrays cannot be combined here');
    return a.map((item, index) => operate(operator, item, b[index], spend));
  }
  if (Array.isArray(a)) return a.map((item) => operate(operator, item, b, spend));
  if (Array.isArray(b)) return b.map((item) => operate(operator, a, item, spend));
  if (operator === 'and') return asBoolean(a) && asBoolean(b);
  if (operator === 'or') return asBoolean(a) || asBoolean(b);
  if (operator === '==' || operator === '<>')
    return (
      ((typeof a === 'object' ? asNumber(a) : a) === (typeof b === 'object' ? asNumber(b) : b)) === (operator === '==')
    );
  if (operator !== '+' || typeof a !== 'string') return ON_NUMBERS[operator.replace('.', '')](asNumber(a), asNumber(b));
  spend(a.length + asString(b).length);
  return a + asString(b);
}
