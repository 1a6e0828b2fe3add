import type { ClockChange } from '../../time/clock';
import { DAY, HOUR, mod } from '../../time/units';
import type { Dialect } from './cron';

export interface KnownBug {
  /** Finishes "has a known bug with …". */
  cause: string;
  /** A sentence. */
  effect: string;
}

const PART_HOUR: KnownBug = {
  cause: 'a clock change that is no whole hour',
  effect: 'It may lose runs that day, even one at noon.',
};
const NO_MIDNIGHT = 'a clock change that skips midnight';

const AT_PART_HOUR: Partial<Record<Dialect, KnownBug>> = { kubernetes: PART_HOUR, spring: PART_HOUR };
const AT_MISSING_MIDNIGHT: Partial<Record<Dialect, KnownBug>> = {
  kubernetes: { cause: NO_MIDNIGHT, effect: 'It may run on a day that does not match.' },
  systemd: { cause: NO_MIDNIGHT, effect: 'It may fail to find the next run, as it does for 0/2:00.' },
};

/** What the real scheduler gets wrong at this change. We name these bugs, and do not copy them. */
export function knownBugAt({ shift, wallBefore }: ClockChange, dialect: Dialect): KnownBug | undefined {
  const skipsMidnight = shift > mod(-wallBefore, DAY);
  return (
    (shift % HOUR === 0 ? undefined : AT_PART_HOUR[dialect]) ??
    (skipsMidnight ? AT_MISSING_MIDNIGHT[dialect] : undefined)
  );
}
