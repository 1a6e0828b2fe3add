import { allOf } from '../signals/onOff';
import { defineBlock } from './define';

export const and = defineBlock({
  title: 'And',
  keys: {},
  inputs: { u: { kind: 'onOff', isMany: true } },
  outputs: { y: 'onOff' },
  build: (_, { inputs }) => ({ outputs: { y: allOf(inputs.onOff('u')) } }),
});
