import { isRecord, keywordIn } from '../../../engine/design/readKeys';
import { DIALECTS } from '../../../engine/repeat/cron/cron';
import type { CronRepetition } from '../../../engine/repeat/repetition';
import { textOf } from '../../parts/fields/TypedInput';

/** A stored object, or an empty one if a file holds something else there. */
export function storedParts(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

/** A stored repetition as cron. Its expression is empty if it has none. */
export function storedCron(repetition: unknown): CronRepetition {
  const { cron, dialect } = storedParts(repetition);
  return { cron: textOf(cron), dialect: keywordIn(dialect, DIALECTS) ?? 'cron' };
}
