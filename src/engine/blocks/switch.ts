import * as z from 'zod/mini';
import { number, unit } from '../design/fields';
import { asNumbers, constantOf, sumOf } from '../signals/numbers';
import { negation, OFF } from '../signals/onOff';
import { productOf } from '../signals/product';
import { defineBlock } from './define';

export const switchBlock = defineBlock({
  title: 'Switch',
  since: 2,
  keys: { onValue: z._default(number, 1), offValue: z._default(number, 0), unit },
  inputs: {
    when: { kind: 'onOff', label: 'condition' },
    on: { kind: 'number', label: 'while on', isOptional: true },
    off: { kind: 'number', label: 'while off', isOptional: true },
  },
  outputs: { y: 'number' },
  namesInputs: true,
  build({ onValue, offValue }, { inputs }) {
    const [when = OFF] = inputs.onOff('when');
    const [on = constantOf(onValue)] = inputs.numbers('on');
    const [off = constantOf(offValue)] = inputs.numbers('off');
    const halves = [productOf([asNumbers(when), on], 1), productOf([asNumbers(negation(when)), off], 1)];
    return { outputs: { y: sumOf(halves, 1) } };
  },
});
