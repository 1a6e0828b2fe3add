import * as z from 'zod/mini';
import { expectationRule } from '../checks/expectation';
import { brokenRules } from '../checks/rules';
import { number } from '../design/fields';
import { sumOf } from '../signals/numbers';
import { allOf } from '../signals/onOff';
import { outOfBounds } from '../signals/outOfBounds';
import { defineBlock } from './define';

export const expect = defineBlock({
  title: 'Check',
  since: 2,
  keys: { atLeast: z.optional(number), atMost: z.optional(number) },
  inputs: { u: { kind: 'number', isMany: true }, during: { kind: 'onOff', label: 'during', isOptional: true } },
  outputs: { y: 'onOff' },
  namesInputs: true,
  isAlarm: true,
  build({ atLeast, atMost }, { inputs, system: { clock }, place }) {
    if (atLeast === undefined && atMost === undefined)
      return place.refuse('atLeast', 'Missing; a check needs atLeast, atMost or both.');
    const allowed = { low: atLeast ?? -Infinity, high: atMost ?? Infinity };
    if (allowed.low > allowed.high)
      return place.refuse('atMost', `${atMost} is below atLeast, ${atLeast}, so nothing could pass.`);
    const [parts, named] = [inputs.numbers('u'), inputs.named('u')];
    const failing = allOf([outOfBounds(sumOf(parts, 1), allowed), ...inputs.onOff('during')]);
    const rules = [expectationRule({ failing, parts, named, allowed })];
    return {
      outputs: { y: failing },
      rules,
      findings: (range, wording) => brokenRules(rules, clock, range, wording),
    };
  },
});
