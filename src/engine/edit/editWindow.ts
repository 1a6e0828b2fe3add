// Changing one window of a Schedule, Weekly hours or a Rota: this one, this and the following, or all.
import { NEWEST_VERSION } from '../design/schema';
import type { System } from '../design/system';
import { compileBlock, outlineOf } from '../model/compileBlock';
import { erasOf } from '../model/eras';
import type { ModelBlock } from '../model/model';
import { namedSpans } from '../signals/dayPlan';
import { holdsFew } from '../signals/events';
import { InputError } from '../support/errors';
import { holds } from '../time/range';
import { justAfter, type Instant, type Range } from '../time/units';
import { withEraFrom, withEraPatches } from './changes';
import { holdPeriod } from './hours/holdPeriod';
import { holdShift } from './rota/holdShift';
import { holdWindow } from './schedule/holdWindow';
import { withKeys } from './stored/keys';
import type { Held, Patch, Scope } from './window/held';

/** Whether an output's windows are its block's own, and do not follow from other blocks. */
export function hasOwnWindows({ schedule, dayPlans }: ModelBlock, port: string): boolean {
  return schedule !== undefined || dayPlans?.has(port) === true;
}

/** The window, shift or period that is open at an instant. */
export function holdAt(block: ModelBlock, port: string, at: Instant): Held | undefined {
  if (block.schedule) return holdWindow(block, at);
  const plan = block.dayPlans?.get(port);
  const span = plan && namedSpans(block.clock!, plan, { from: at, to: justAfter(at) }).find((one) => holds(one, at));
  if (span && block.type === 'rota') return holdShift(block, port, span);
  return span && block.type === 'hours' ? holdPeriod(block, span) : undefined;
}

/** The block with a patch, by itself. Throws an `InputError` if that is faulty. */
function patched({ raw, index }: ModelBlock, patch: Patch, system: System): ModelBlock {
  const outline = outlineOf(withKeys(raw, patch) as typeof raw, index, NEWEST_VERSION);
  const result = compileBlock(outline, [], { ...system, version: NEWEST_VERSION });
  if (result.problems.length > 0) throw new InputError(result.problems[0].message);
  return result;
}

export interface WindowEdit {
  patch: Patch;
  /** The block as it then is. */
  result: ModelBlock;
}

/** Puts a window at `moved`. Throws an `InputError` that says why that cannot be done so widely. */
export function moveHeld(
  subject: { block: ModelBlock; port: string; system: System },
  held: Held,
  moved: Range,
  scope: Scope,
): WindowEdit {
  const { block, port, system } = subject;
  if (moved.to < moved.from || (moved.to === moved.from && held.to > held.from))
    throw new InputError('It must end after it starts.');
  let patch: Patch;
  if (scope === 'this') patch = held.alone(moved);
  else {
    const { patch: split, index } = scope === 'all' ? { patch: {}, index: 0 } : withEraFrom(block, held.day);
    const whole = patched(block, split, system);
    patch = withEraPatches(
      whole,
      erasOf(whole).map((era, place) => (place >= index ? held.inEra(era, moved, scope) : {})),
    );
  }
  const result = patched(block, patch, system);
  // A rule that does not give the new day, or a closed date, would take the window away.
  const signal = result.outputs[port];
  const isThere =
    result.schedule?.triggers.next(moved.from) === moved.from ||
    (signal.kind === 'onOff' && signal.windows(moved.from, moved.to).length > 0);
  if (!isThere) throw new InputError('It would not run on that day.');
  return { patch, result };
}

/** Each of a block's own windows in a range, as text that tells them apart. Undefined if there are too many to list. */
function windowsIn({ schedule, dayPlans, clock }: ModelBlock, range: Range): Map<string, Instant> | undefined {
  if (schedule && !holdsFew(schedule.triggers, range.from, range.to)) return undefined;
  const ofSchedule = schedule?.triggers
    .list(range.from, range.to)
    .map((from) => ({ from, to: schedule.endAfter(from), port: '' }));
  const all =
    ofSchedule ??
    [...dayPlans!].flatMap(([port, plan]) => namedSpans(clock!, plan, range).map((span) => ({ ...span, port })));
  return new Map(all.map(({ port, from, to }) => [`${port} ${from} ${to}`, from]));
}

/** The starts of the windows in a range that an edit alters, in order. Undefined if there are too many to list. */
export function alteredBy(before: ModelBlock, after: ModelBlock, range: Range): Instant[] | undefined {
  const [old, now] = [before, after].map((block) => windowsIn(block, range));
  return old && now && [...old].flatMap(([window, from]) => (now.has(window) ? [] : from)).sort((a, b) => a - b);
}
