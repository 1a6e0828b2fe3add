import type { Finding } from '../../../engine/design/finding';
import { groupDigits } from '../../../engine/support/text';

/** Of the windows across clock changes, some are shorter and some longer than the one that is told of. */
export function countInWords({ code, count }: Pick<Finding, 'code' | 'count'>): string {
  return code === 'window-crosses-change'
    ? `It is one of ${groupDigits(count)} that cross a clock change.`
    : `${groupDigits(count)} times in all.`;
}
