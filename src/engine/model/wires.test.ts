import { expect, test } from 'vitest';
import { designOf, modelOf } from '../../testing/designs';
import { salvage } from './salvage';
import { refusalOfWire } from './wires';

const blocks = [
  { id: 'a', type: 'not' },
  { id: 'b', type: 'not' },
  { id: 'total', type: 'integrator' },
];

test('a wire into one input leaves the other free', () => {
  const model = modelOf(blocks, {}, ['a > total.u']);
  const refusal = (port) => refusalOfWire(model, { block: 'b', port: 'y' }, { block: 'total', port });
  expect([refusal('u'), refusal('reset')]).toEqual([expect.stringContaining('already a wire'), undefined]);
});

test('a file with a faulty wire opens for repair, and keeps the wire', () => {
  const design = designOf(blocks, {}, ['gone > total.u']);
  expect(salvage(design)).toEqual({ design, repairs: [] });
});
