// One window of a block, as it is held by a pointer or the keys. Each type of block says what changing it means.
import type { Block } from '../../design/types';
import type { ModelBlock } from '../../model/model';
import type { Clock } from '../../time/clock';
import type { Day, Instant, Micros, Range } from '../../time/units';

export type Patch = Partial<Block>;

/** How far an edit of one window reaches. */
export const SCOPES = ['this', 'following', 'all'] as const;
export type Scope = (typeof SCOPES)[number];

/** The functions throw an `InputError` that says why an edit cannot be made. */
export interface Held extends Range {
  /** The date that decides its era. */
  day: Day;
  /** Those that mean something for it. A window that is one of a kind has one. */
  scopes: readonly Scope[];
  /** The patch of the block that puts this window alone elsewhere, or takes it away. */
  alone(moved: Range | undefined): Patch;
  /** The patch of one era that does the same to all its windows of this kind. */
  inEra(era: ModelBlock, moved: Range, scope: Scope): Patch;
}

/** How far the start and the end have gone on the wall clock. */
export function wallShifts(clock: Clock, held: Range, moved: Range): { from: Micros; to: Micros } {
  const shift = (before: Instant, after: Instant): Micros => clock.wallAt(after) - clock.wallAt(before);
  return { from: shift(held.from, moved.from), to: shift(held.to, moved.to) };
}
