import { scheduleAt, type ScheduleBlock } from '../../model/eras';
import type { ModelBlock } from '../../model/model';
import { skippedAfterMove } from '../../repeat/skipped';
import { openingOf } from '../../repeat/windowEnd';
import { InputError } from '../../support/errors';
import { lengthOf } from '../../time/range';
import { ALL_TIME, DAY, dayOf, justAfter, type Instant, type Range } from '../../time/units';
import { SCOPES, wallShifts, type Held, type Patch, type Scope } from '../window/held';
import { extraIndexOf, nominalWall } from './occurrence';
import { fixedDayOf, moveBoth, moveEnd, moveStart, moveWindow } from './reshape';
import { dayOfOccurrence, skipTrigger } from './skip';

/** The window as an extra trigger. It has an end of its own only if the usual one would differ. */
function asExtra(block: ModelBlock, { from, to }: Range): string | { at: string; until: string } {
  const { schedule } = scheduleAt(block, from)!;
  const [at, until] = [from, to].map((end) => schedule.clock.text(end));
  return to === from || openingOf(schedule, schedule.clock.wallAt(from), from).end === to ? at : { at, until };
}

function reshaped(era: ScheduleBlock, held: Range, moved: Range, isWhole: boolean): Patch {
  if (isWhole) return moveWindow(era, held.from, moved.from);
  if (moved.from === held.from) return moveEnd(era, held.from, moved.to);
  return moved.to === held.to ? moveStart(era, held.from, moved.from) : moveBoth(era, held.from, moved);
}

function moveInEra(era: ScheduleBlock, own: Range, moved: Range, scope: Scope): Patch {
  const { schedule, settings } = era;
  const { clock, sources, pattern } = schedule;
  const by = wallShifts(clock, own, moved);
  const isOwn = sources.triggers.next(own.from) === own.from;
  // Another era's first window stands in for the one that is held.
  const from = isOwn ? own.from : sources.triggers.next(ALL_TIME.from);
  if (from === Infinity) return {};
  const held = { from, to: schedule.endAfter(from) };
  const along = (at: Instant, shift: number): Instant => (shift === 0 ? at : clock.reaches(clock.wallAt(at) + shift));
  const target = isOwn ? moved : { from: along(held.from, by.from), to: along(held.to, by.to) };
  const isWhole = by.from === by.to || lengthOf(own) === lengthOf(moved);
  const days = dayOf(clock.wallAt(target.from)) - dayOf(nominalWall(schedule, from));
  const day = fixedDayOf(era, from);
  const leavesItsDay = day && (target.from < day.from || target.from >= day.to);
  const goesByDate = leavesItsDay || era.era || schedule.exceptions || schedule.steps.exceptTriggers.length > 0;
  if (days === 0 || pattern.intervals.length > 0 || (scope === 'all' && !goesByDate))
    return reshaped(era, held, target, isWhole);
  // The rule keeps its dates, as named days, eras and skips go by them, and the windows go so many days from them.
  if (!isWhole) throw new InputError('Its start stays on its day, as “Repeats” sets the days.');
  return {
    ...moveWindow(era, from, along(target.from, -days * DAY)),
    ...skippedAfterMove(schedule, (wall) => wall + by.from),
    offsetDays: settings.offsetDays + days || undefined,
  };
}

/** The window of the last trigger at or before an instant. */
export function holdWindow(block: ModelBlock, at: Instant): Held | undefined {
  const from = block.schedule!.triggers.previous(justAfter(at));
  if (from === -Infinity) return undefined;
  const era = scheduleAt(block, from)!;
  const { schedule, settings } = era;
  const held = { from, to: schedule.endAfter(from) };
  const extra = extraIndexOf(schedule, from);
  const isOnly = !block.hasChanges && settings.repetition === '' && !settings.repeatInDay;
  return {
    ...held,
    day: dayOfOccurrence(era, from),
    scopes: extra >= 0 ? ['this'] : isOnly ? ['all'] : SCOPES,
    alone(moved) {
      if (!moved) return skipTrigger(era, from);
      if (extra >= 0) return { extraTriggers: settings.extraTriggers.with(extra, asExtra(block, moved)) };
      return { ...skipTrigger(era, from), extraTriggers: [...settings.extraTriggers, asExtra(block, moved)] };
    },
    inEra: (other, moved, scope) => moveInEra(other as ScheduleBlock, held, moved, scope),
  };
}
