import { number, unit } from '../design/fields';
import { constantOf } from '../signals/numbers';
import { defineBlock } from './define';

export const constant = defineBlock({
  title: 'Constant',
  keys: { value: number, unit },
  inputs: {},
  outputs: { y: 'number' },
  build: ({ value }) => ({ outputs: { y: constantOf(value) } }),
});
