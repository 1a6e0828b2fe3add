// The blocks of the Modelica Standard Library that we have a counterpart for.
import { LIMITS } from '../../../../engine/support/limits';
import { SECOND } from '../../../../engine/time/units';
import { asNumber, listOf, unknown } from '../scope/values';
import { blockOf, constantly, type Part, type PartReader } from './part';
import { booleanTable, timeTable } from './tables';

const ALL_INTO_U = { u: 'u', u1: 'u', u2: 'u', u3: 'u' };

const plain =
  (type: string): PartReader =>
  ({ parameters }) => {
    parameters.ignore('nu', 'significantDigits', 'pre_u_start');
    return { block: { type }, inputs: ALL_INTO_U };
  };

const negated =
  (type: string): PartReader =>
  ({ parameters }) => {
    parameters.ignore('nu');
    const feeder = { block: { type } };
    const inputs = Object.fromEntries(Object.keys(ALL_INTO_U).map((name) => [name, { feeder, port: 'u' }]));
    return { block: { type: 'not' }, inputs, helpers: [{ suffix: type, part: feeder, feeds: 'u' }] };
  };

/** Our sum has one gain, so inputs with weights of their own each get a sum before it. */
function weightedSum(weights: readonly number[], portOf: (n: number) => string): Part {
  if (weights.every((weight) => weight === weights[0]))
    return { block: blockOf('sum', { gain: weights[0] === 1 ? undefined : weights[0] }), inputs: ALL_INTO_U };
  if (weights.length > LIMITS.blocks) unknown('it has more weights than a design has blocks');
  const feeders = weights.map((gain) => (gain === 1 ? undefined : { block: { type: 'sum', gain } }));
  return {
    block: { type: 'sum' },
    inputs: Object.fromEntries(
      feeders.map((feeder, index) => [portOf(index + 1), feeder ? { feeder, port: 'u' } : 'u']),
    ),
    helpers: feeders.flatMap((part, index) => (part ? [{ suffix: `${index + 1}`, part, feeds: 'u' }] : [])),
  };
}

const add =
  (...names: string[]): PartReader =>
  ({ parameters }) =>
    weightedSum(
      names.map((name) => parameters.number(name) ?? 1),
      (n) => `u${n}`,
    );

const threshold =
  (bound: 'atLeast' | 'atMost'): PartReader =>
  ({ parameters }) => ({
    block: { type: 'expect', [bound]: parameters.number('threshold') ?? 0 },
    inputs: { u: 'u' },
  });

const constant: PartReader = ({ parameters }) => ({ block: { type: 'constant', value: parameters.number('k') ?? 1 } });

const PARTS: Record<string, PartReader> = {
  'Logical.And': plain('and'),
  'Logical.Or': plain('or'),
  'Logical.Not': plain('not'),
  'Logical.Nand': negated('and'),
  'Logical.Nor': negated('or'),
  'Logical.Edge': plain('edge'),
  'Logical.LessThreshold': threshold('atLeast'),
  'Logical.GreaterThreshold': threshold('atMost'),
  'Logical.Switch': () => ({ block: { type: 'switch' }, inputs: { u1: 'on', u2: 'when', u3: 'off' } }),
  'MathBoolean.And': plain('and'),
  'MathBoolean.Or': plain('or'),
  'MathBoolean.Not': plain('not'),
  'MathBoolean.Nand': negated('and'),
  'MathBoolean.Nor': negated('or'),
  'MathBoolean.RisingEdge': plain('edge'),
  'Math.Product': plain('product'),
  'Math.MultiProduct': plain('product'),
  'Math.Gain': add('k'),
  'Math.Add': add('k1', 'k2'),
  'Math.Add3': add('k1', 'k2', 'k3'),
  'Math.MultiSum'({ parameters }) {
    parameters.ignore('nu', 'significantDigits');
    return weightedSum(parameters.get('k', listOf(asNumber)) ?? [1], (n) => `u[${n}]`);
  },
  'Math.IntegerToReal': () => undefined,
  'Math.BooleanToReal'({ parameters }) {
    const [onValue, offValue] = [parameters.number('realTrue') ?? 1, parameters.number('realFalse') ?? 0];
    if (onValue === 1 && offValue === 0) return undefined;
    return { block: { type: 'switch', onValue, offValue }, inputs: { u: 'when' } };
  },
  'Continuous.Integrator'({ parameters }) {
    parameters.require({ y_start: 0, use_set: false });
    parameters.ignore('use_reset', 'initType');
    return { block: blockOf('integrator', { k: parameters.number('k') }), inputs: { u: 'u', reset: 'reset' } };
  },
  'Sources.Constant': constant,
  'Sources.IntegerConstant': constant,
  'Sources.BooleanConstant': ({ parameters }) => constantly(parameters.boolean('k') ?? true),
  'Sources.BooleanTable': booleanTable,
  'Sources.CombiTimeTable': timeTable,
  'Sources.Sine'({ parameters, simulation: { system, instantOf } }) {
    parameters.require({ phase: 0 });
    const startTime = (instantOf(parameters.number('startTime') ?? 0) - system.span.from) / SECOND;
    return {
      block: blockOf('sine', {
        amplitude: parameters.number('amplitude'),
        // Before version 4 of the Standard Library it was `freqHz`.
        f: parameters.number('f') ?? parameters.number('freqHz') ?? 1,
        offset: parameters.number('offset'),
        startTime: startTime || undefined,
      }),
    };
  },
};

export const STANDARD_PARTS = Object.fromEntries(
  Object.entries(PARTS).map(([name, read]) => [`Modelica.Blocks.${name}`, read]),
);
