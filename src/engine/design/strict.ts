import type { FindingCode } from './codes';

/** Warnings that came after a version of the format. A design that passed `--strict` before them keeps passing. */
const STRICT_FROM_VERSION: Partial<Record<FindingCode, number>> = {
  'zone-sign': 2,
  'lost-to-holiday': 2,
  'counts-holidays': 2,
  'never-on': 2,
  'plays-once': 3,
  'coarse-time': 2,
  'no-effect': 3,
  'cron-trap': 3,
  'season-swaps': 3,
  'shifts-touch': 3,
  'unchecked-crew': 3,
  'scheduler-ignores': 3,
};

/** Whether a warning fails `--strict` in a design of this version. */
export function failsStrict(code: FindingCode, version: number): boolean {
  return version >= (STRICT_FROM_VERSION[code] ?? 1);
}
