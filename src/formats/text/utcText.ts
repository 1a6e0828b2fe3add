import type { Clock } from '../../engine/time/clock';
import { formatWall } from '../../engine/time/dateTimeText';
import type { Instant } from '../../engine/time/units';

/** "2026-03-29T01:30:00Z". The clock tells whether leap seconds are counted. */
export function utcText({ scale }: Clock, at: Instant): string {
  return `${formatWall(scale.toUnix(at), { withSeconds: true, isLeapSecond: scale.isLeapSecond(at) })}Z`;
}
