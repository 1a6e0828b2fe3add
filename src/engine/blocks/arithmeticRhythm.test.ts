import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, version2 } from '../../testing/designs';
import { compileStrictly } from '../model/compile';
import { areaUnder, curveAt } from '../signals/curve';
import { extremesOf } from '../signals/extremes';
import { integralOf } from '../signals/numbers';
import { countWindows, timeOn, totalLength } from '../signals/onOff';
import { SECOND } from '../time/units';

const START = '2026-03-29T01:58';
const SOURCES = [
  { id: 'fast', triggerDateTime: START, repetition: 2, onTime: 0.5 },
  { id: 'slow', triggerDateTime: '2026-03-29T01:59', repetition: 130, onTime: 70 },
  { id: 'ramp', type: 'timer', triggerDateTime: START, countdownTime: 200 },
  { id: 'wave', type: 'sine', f: 0.25, offset: 0.5, startTime: 30 },
  { id: 'clock', type: 'simDateTime' },
  { id: 'total', type: 'integrator' },
  { id: 'pick', type: 'switch', offValue: -2 },
  { id: 'product', type: 'product' },
];

test('products, switches and checks summed by their rhythm give what plain listing gives', () => {
  const numbers = ['fast', 'slow', 'ramp', 'wave', 'clock.seconds', 'clock.minutes', 'total'];
  const wiring = fc.record({
    when: fc.constantFrom('fast', 'slow'),
    on: fc.constantFrom(...numbers),
    factors: fc.array(fc.constantFrom(...numbers, 'pick'), { minLength: 1, maxLength: 3 }),
    atMost: fc.constantFrom(0.3, 1.2, 33.3, 2000.1),
  });
  fc.assert(
    fc.property(wiring, ({ when, on, factors, atMost }) => {
      const wires = ['fast > total.u', `${when} > pick.when`, `${on} > pick.on`, 'product > check.u'];
      const blocks = [...SOURCES, { id: 'check', type: 'expect', atMost }];
      const design = version2(blocks, { startDateTime: START }, [
        ...wires,
        ...factors.map((id) => `${id} > product.u`),
      ]);
      const { outputs, system } = compileStrictly(design);
      const [from, to] = [system.span.from, system.span.from + 400 * SECOND];
      const [product, check] = ['product', 'check'].map((id) => outputs.get(id).signal);

      const pieces = product.pieces(from, to);
      const ends = pieces.flatMap((piece) => [curveAt(piece.curve, piece.from), curveAt(piece.curve, piece.to)]);
      const { low, high } = extremesOf(product, from, to);
      const slack = 1e-9 * Math.max(1, -low, high);
      expect(ends.filter((value) => value < low - slack || value > high + slack)).toEqual([]);
      const area = pieces.reduce((sum, piece) => sum + areaUnder(piece.curve, piece.from, piece.to), 0);
      expect(Math.abs(integralOf(product, from, to) - area)).toBeLessThan(400 * slack);
      const windows = check.windows(from, to);
      expect([timeOn(check, from, to), countWindows(check, from, to)]).toEqual([
        totalLength(windows),
        windows.length / 2,
      ]);
    }),
    seeded(60),
  );
});
