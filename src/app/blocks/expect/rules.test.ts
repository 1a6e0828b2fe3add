import { expect, test } from 'vitest';
import { boundsFor, RULE_CHOICES, ruleOf } from './rules';

test.each([
  {},
  { atMost: 1 },
  { atLeast: 1, atMost: 1 },
  { atMost: 800 },
  { atLeast: 5 },
  { atLeast: 0, atMost: 1 },
  { atMost: -2 },
])('from %o, every rule that is chosen stays chosen and can pass', (before) => {
  for (const { value } of RULE_CHOICES) {
    const bounds = boundsFor(value, before);
    expect(ruleOf(bounds)).toBe(value);
    expect(bounds.atLeast ?? -Infinity).toBeLessThanOrEqual(bounds.atMost ?? Infinity);
  }
});
