import { unit } from '../design/fields';
import { line } from '../signals/curve';
import { piecewise } from '../signals/numbers';
import { defineBlock } from './define';

export const simPosixTime = defineBlock({
  title: 'POSIX time',
  keys: { unit },
  inputs: {},
  outputs: { y: 'number' },
  // Instants count from 1970 and include the leap seconds, if the design has them.
  build: () => ({ outputs: { y: piecewise([-Infinity], [line(0, 0, 1)]) } }),
});
