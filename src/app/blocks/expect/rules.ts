export interface Bounds {
  atLeast?: number;
  atMost?: number;
}

/** What is most often asked of things that are on or off. */
export const COUNT_RULES = {
  gaps: { label: 'Always at least one', bounds: { atLeast: 1 } },
  collisions: { label: 'Never two at once', bounds: { atMost: 1 } },
  both: { label: 'Always exactly one', bounds: { atLeast: 1, atMost: 1 } },
} satisfies Record<string, { label: string; bounds: Bounds }>;

export type CountRule = keyof typeof COUNT_RULES;
export type Rule = CountRule | 'atMost' | 'atLeast' | 'between';

export const RULE_CHOICES: { value: Rule; label: string }[] = [
  ...Object.entries(COUNT_RULES).map(([value, { label }]) => ({ value: value as CountRule, label })),
  { value: 'atMost', label: 'At most …' },
  { value: 'atLeast', label: 'At least …' },
  { value: 'between', label: 'Between …' },
];

export function ruleOf({ atLeast, atMost }: Bounds): Rule {
  if (atLeast === undefined) return atMost === 1 ? 'collisions' : 'atMost';
  if (atMost === undefined) return atLeast === 1 ? 'gaps' : 'atLeast';
  return atLeast === 1 && atMost === 1 ? 'both' : 'between';
}

/** The bounds of a rule, keeping the numbers that suit it. */
export function boundsFor(rule: Rule, { atLeast, atMost }: Bounds): Bounds {
  const otherThanOne = (bound = 1): number => (bound === 1 ? 2 : bound);
  if (rule === 'atMost') return { atMost: otherThanOne(atMost) };
  if (rule === 'atLeast') return { atLeast: otherThanOne(atLeast) };
  if (rule !== 'between') return COUNT_RULES[rule].bounds;
  const low = atLeast ?? Math.min(1, (atMost ?? 2) - 1);
  return { atLeast: low, atMost: atMost !== undefined && atMost > low ? atMost : low + 1 };
}
