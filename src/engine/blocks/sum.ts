import * as z from 'zod/mini';
import { number, unit } from '../design/fields';
import { sumOf } from '../signals/numbers';
import { defineBlock } from './define';

export const sum = defineBlock({
  title: 'Sum',
  keys: { gain: z._default(number, 1), unit },
  inputs: { u: { kind: 'number', isMany: true } },
  outputs: { y: 'number' },
  build: ({ gain }, { inputs }) => ({ outputs: { y: sumOf(inputs.numbers('u'), gain) } }),
});
