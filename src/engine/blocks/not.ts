import { negation, OFF } from '../signals/onOff';
import { defineBlock } from './define';

export const not = defineBlock({
  title: 'Not',
  keys: {},
  inputs: { u: { kind: 'onOff' } },
  outputs: { y: 'onOff' },
  build: (_, { inputs }) => ({ outputs: { y: negation(inputs.onOff('u')[0] ?? OFF) } }),
});
