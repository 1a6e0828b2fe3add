import { anyOf } from '../signals/onOff';
import { defineBlock } from './define';

export const or = defineBlock({
  title: 'Or',
  keys: {},
  inputs: { u: { kind: 'onOff', isMany: true } },
  outputs: { y: 'onOff' },
  build: (_, { inputs }) => ({ outputs: { y: anyOf(inputs.onOff('u')) } }),
});
