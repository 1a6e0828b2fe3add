export const SECONDS_PER = { second: 1, minute: 60, hour: 3600, day: 86_400 };

export type Per = keyof typeof SECONDS_PER;

/** Rounded, so that a typed factor is still the same one after its way through `k`. */
export function factorPer(per: Per, k: number): number {
  return Number((k * SECONDS_PER[per]).toPrecision(12));
}

/** The unit of time in which `k` is simplest to say: 1/3600 is 1 per hour, and 1/3,600,000 is 0.001 per hour. */
export function simplestPer(k: number): Per {
  const digits = (per: Per): number => (factorPer(per, k) === 1 ? 0 : factorPer(per, k).toExponential().indexOf('e'));
  return (['second', 'hour', 'day', 'minute'] as const).toSorted((a, b) => digits(a) - digits(b))[0];
}
