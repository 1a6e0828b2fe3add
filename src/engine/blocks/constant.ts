import { number } from '../design/fields';
import { line } from '../signals/curve';
import { piecewise } from '../signals/numbers';
import { defineBlock } from './define';

export const constant = defineBlock({
  title: 'Constant',
  keys: { value: number },
  inputs: {},
  outputs: { y: 'number' },
  build: ({ value }) => ({ outputs: { y: piecewise([-Infinity], [line(0, value)]) } }),
});
