import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { SECOND } from '../time/units';
import { addCurves, curveAt } from './curve';
import { extremesOf, includeCurve } from './extremes';

const wave = (frequency, origin, sin, cos) => ({ origin: 0, terms: [0], waves: [{ frequency, origin, sin, cos }] });

test('two waves half a turn apart cancel', () => {
  const sum = addCurves([wave(1, 0, 1, 0), wave(1, SECOND / 2, 1, 0)], 1, 0);
  expect(curveAt(sum, 1.25 * SECOND)).toBeCloseTo(0);
});

test('a wave too fast to follow swings by its amplitude, whatever its phase', () => {
  const found = { low: Infinity, high: -Infinity };
  includeCurve(found, wave(5000, 0, 3, 4), 0, SECOND);
  expect(found).toEqual({ low: -5, high: 5 });
});

test('the integral of a million pulses is highest at the end', () => {
  const pulses = { triggerDateTime: '2026-01-01', repetition: 0.001, onTime: 0.0005 };
  const { outputs, system } = modelOf([pulses, { id: 'total', type: 'integrator' }], {}, ['s > total.u']);
  const { low, high } = extremesOf(outputs.get('total').signal as never, system.toInstant(2), system.toInstant(1002));
  expect([low, high]).toEqual([expect.closeTo(1), expect.closeTo(501)]);
});
