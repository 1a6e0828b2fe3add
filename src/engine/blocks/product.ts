import * as z from 'zod/mini';
import { number, unit } from '../design/fields';
import { productOf } from '../signals/product';
import { shapeOf, shapeOfProduct } from '../signals/shape';
import type { Numbers, Shape } from '../signals/types';
import { LIMITS } from '../support/limits';
import { defineBlock } from './define';

/** Each curve that is multiplied in makes the closed form longer; a sine can triple it. */
function passedLimit(inputs: readonly Numbers[]): string | undefined {
  let shape: Shape = { degree: 0, frequencies: [] };
  for (const input of inputs) {
    shape = shapeOfProduct(shape, shapeOf(input));
    if (shape.degree > LIMITS.degree) return `too many ramps; the limit is time to the power ${LIMITS.degree}`;
    if (shape.frequencies.length > LIMITS.frequencies)
      return `too many sines; the limit is ${LIMITS.frequencies} frequencies in the result`;
  }
  return undefined;
}

export const product = defineBlock({
  title: 'Multiply',
  since: 2,
  keys: { gain: z._default(number, 1), unit },
  inputs: { u: { kind: 'number', isMany: true } },
  outputs: { y: 'number' },
  build({ gain }, { inputs, place }) {
    const factors = inputs.numbers('u');
    const limit = passedLimit(factors);
    return limit ? place.refuse('', `This multiplies ${limit}.`) : { outputs: { y: productOf(factors, gain) } };
  },
});
