import { OFF, risesOf } from '../signals/onOff';
import { defineBlock } from './define';

export const edge = defineBlock({
  title: 'Edge',
  keys: {},
  inputs: { u: { kind: 'onOff' } },
  outputs: { y: 'event' },
  build: (_, { inputs, system }) => ({ outputs: { y: risesOf(inputs.onOff('u')[0] ?? OFF, system.span.from) } }),
});
