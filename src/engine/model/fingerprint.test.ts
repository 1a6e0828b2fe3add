import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { blockFingerprint, modelFingerprint } from './fingerprint';

test("a block's fingerprint tells which port feeds it", () => {
  const blocks = [
    { id: 'clock', type: 'simDateTime' },
    { id: 'total', type: 'integrator' },
  ];
  const wirings = [[], ['clock.hours > total.u'], ['clock.isHoliday > total.u'], ['clock.isHoliday > total.reset']];
  expect(new Set(wirings.map((wires) => blockFingerprint(modelOf(blocks, {}, wires), 'total'))).size).toBe(4);
});

test("the model's fingerprint follows a name, which its results may show", () => {
  const [mill, kiln] = ['Mill', 'Kiln'].map((name) => modelFingerprint(modelOf([{ type: 'not', name }])));
  expect(mill).not.toBe(kiln);
});
