import { keywordIn } from '../../../engine/design/readKeys';
import { keysIn } from '../../../engine/edit/stored/keys';
import { DIALECTS } from '../../../engine/repeat/cron/cron';
import type { CronRepetition } from '../../../engine/repeat/repetition';
import { textOf } from '../../parts/fields/TypedInput';

/** A stored repetition as cron. Its expression is empty if it has none. */
export function storedCron(repetition: unknown): CronRepetition {
  const { cron, dialect } = keysIn(repetition);
  return { cron: textOf(cron), dialect: keywordIn(dialect, DIALECTS) ?? 'cron' };
}
