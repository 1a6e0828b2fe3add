import type { Model, ModelBlock } from '../../engine/design/model';
import { readSystem } from '../../engine/design/system';
import type { Block, Design } from '../../engine/design/types';
import type { Clock } from '../../engine/time/clock';
import { formatWall, parseDateTime } from '../../engine/time/dateTimeText';
import { readMoment } from '../../engine/time/moment';
import { looksLikeZoneRule } from '../../engine/time/zoneRule';
import type { WhatIf } from '../store/viewStore';
import { attempt } from '../time/attempt';

interface Move {
  from: Clock;
  to: Clock;
}

/** The same wall time, spelt so that the other zone accepts it. Text that it accepts as it is stays as typed. */
function respelt<T>(text: T, { from, to }: Move, mustBeOneInstant = false): T | string {
  const meant = typeof text === 'string' && attempt(() => readMoment(text, from));
  if (!meant) return text;
  const asTyped = attempt(() => readMoment(text, to));
  if (asTyped && (!asTyped.mismatch || meant.mismatch) && (!mustBeOneInstant || asTyped.resolution.kind === 'one'))
    return text;
  const at = meant.resolution.kind === 'one' ? meant.resolution.at : undefined;
  if (at !== undefined && parseDateTime(text).isLeapSecond) return from.iso(at);
  const [was, is] = [from.resolve(meant.wall), to.resolve(meant.wall)];
  if (is.kind === 'overlap' && was.kind === 'overlap' && at !== undefined)
    return to.text(at === was.second ? is.second : is.first);
  if (!mustBeOneInstant || is.kind === 'one') return formatWall(meant.wall);
  return to.text(is.kind === 'gap' ? is.later : is.first);
}

function zoneKeyOf(block: ModelBlock): string {
  return block.type === 'simDateTime' ? 'timezone' : 'triggerTimezone';
}

function namesOwnZone(block: ModelBlock): boolean {
  const zone = block.raw[zoneKeyOf(block)];
  return typeof zone === 'string' && zone.trim() !== '';
}

/** The blocks that name the system's zone themselves. */
export function blocksNamingSystemZone({ blocks, system }: Model): ModelBlock[] {
  return blocks.filter((block) => namesOwnZone(block) && block.clock?.zone.name === system.clock.zone.name);
}

/** New rules hold for every block in the zone, whereas a move to another place leaves behind those that name it. */
export function changesTheRules({ design }: Model, { timezone, zones }: WhatIf): boolean {
  const future = zones?.[timezone] ?? design.system.zones?.[timezone];
  return future ? future.base === design.system.timezone : looksLikeZoneRule(timezone);
}

/** Keeps the identity of what it does not change. */
function withChanges<T extends object>(original: T, changes: Record<string, unknown>): T {
  const differing = Object.entries(changes).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(original[key as keyof T]),
  );
  return differing.length > 0 ? { ...original, ...Object.fromEntries(differing) } : original;
}

function movedBlock(block: ModelBlock, move: Move, timezone: string): Block {
  const { raw } = block;
  return withChanges(raw, {
    ...(namesOwnZone(block) && { [zoneKeyOf(block)]: timezone }),
    triggerDateTime: respelt(raw.triggerDateTime, move, block.type === 'timer'),
    endDateTime: respelt(raw.endDateTime, move),
    ...(Array.isArray(raw.extraTriggers) && { extraTriggers: raw.extraTriggers.map((text) => respelt(text, move)) }),
  });
}

/** The design with its wall times kept, in another zone or under other rules. */
export function designUnder(model: Model, whatIf: WhatIf): Design {
  const { design } = model;
  const { timezone, zones } = whatIf;
  const system = { ...design.system, timezone, ...(zones && { zones: { ...design.system.zones, ...zones } }) };
  const move = { from: model.system.clock, to: readSystem(system).clock };
  const following = new Set(changesTheRules(model, whatIf) ? blocksNamingSystemZone(model) : []);
  const moving = model.blocks.filter((block) => !namesOwnZone(block) || following.has(block));
  const moved = new Map(moving.map((block) => [block.raw, movedBlock(block, move, timezone)]));
  return {
    ...design,
    system: withChanges(system, {
      startDateTime: respelt(system.startDateTime, move, true),
      stopDateTime: respelt(system.stopDateTime, move, true),
    }),
    ...(design.blocks && { blocks: design.blocks.map((raw) => moved.get(raw) ?? raw) }),
  };
}
