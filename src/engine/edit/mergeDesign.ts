// Adds the blocks of one design to another, so that their times mean what they did.
import { zoneKeyOf } from '../blocks/registry';
import type { Block, Design, Position } from '../design/types';
import type { Model } from '../model/model';
import { sameJson } from '../support/sameJson';
import { blocksOf, connectionsOf, unusedName, updateSystem } from './edits';
import { pasteFragment } from './fragments';
import { isZoneInUse, renameZone, setZone, zonesOf } from './zoneEdits';

export interface Merge {
  design: Design;
  /** What the added blocks now take from the design that they joined, and what that took from them. */
  notes: string[];
}

const CALENDAR_KEYS = ['workdays', 'holidays', 'extraWorkdays'] as const;

/** A zone of `other` gets a new name if its own means something else in `design`. */
function withZonesApart(other: Design, design: Design): Design {
  const own = new Map(zonesOf(design));
  const taken = new Set([...own.keys(), ...zonesOf(other).map(([name]) => name)]);
  return zonesOf(other).reduce((result, [name, zone]) => {
    if (own.has(name) ? sameJson(own.get(name), zone) : !isZoneInUse(design, name)) return result;
    const newName = unusedName(name, taken);
    taken.add(newName);
    return renameZone(result, name, newName);
  }, other);
}

/** The placed blocks keep their arrangement. */
function movedTo(blocks: readonly Block[], corner: Position): Block[] {
  const places = blocks.flatMap(({ position }) => position ?? []);
  const [left, top] = [Math.min(...places.map(({ x }) => x)), Math.min(...places.map(({ y }) => y))];
  return blocks.map((block) => {
    const { position } = block;
    return position
      ? { ...block, position: { x: position.x - left + corner.x, y: position.y - top + corner.y } }
      : block;
  });
}

function usesCalendar({ blocks }: Model): boolean {
  return blocks.some(({ usesHolidays }) => usesHolidays);
}

/** There is one calendar for all blocks. The added ones bring theirs only if it displaces nothing. */
function withCalendar(design: Design, target: Model, added: Model): Merge {
  const differs = CALENDAR_KEYS.some((key) => !sameJson(target.system.settings[key], added.system.settings[key]));
  if (!differs || !usesCalendar(added)) return { design, notes: [] };
  if (usesCalendar(target) || CALENDAR_KEYS.some((key) => design.system[key] !== undefined))
    return {
      design,
      notes: ['The added blocks follow this design’s workdays and holidays, which differ from the file’s.'],
    };
  const calendar = Object.fromEntries(CALENDAR_KEYS.map((key) => [key, added.design.system[key]]));
  return { design: updateSystem(design, calendar), notes: ['The file’s workdays and holidays are now this design’s.'] };
}

/** `added` must have no faults. Its blocks come last, with the top left of those that are placed at `corner`. */
export function mergeDesign(target: Model, added: Model, corner: Position): Merge {
  const other = withZonesApart(added.design, target.design);
  const { timezone } = other.system;
  const isOtherZone = timezone !== target.design.system.timezone;
  const blocks = blocksOf(other).map((block, index) => {
    const key = zoneKeyOf(added.blocks[index].type);
    return isOtherZone && key && !String(block[key] ?? '').trim() ? { ...block, [key]: timezone } : block;
  });
  const zoned = zonesOf(other).reduce((result, [name, zone]) => setZone(result, name, zone), target.design);
  const pasted = pasteFragment(zoned, { blocks: movedTo(blocks, corner), connections: [...connectionsOf(other)] });
  const { design, notes } = withCalendar(pasted, target, added);

  const followers = added.blocks.filter(
    ({ type, outputs }) => !zoneKeyOf(type) && Object.values(outputs).some(({ kind }) => kind === 'number'),
  );
  if (followers.length > 0 && (isOtherZone || target.system.span.from !== added.system.span.from))
    notes.push('Added blocks that count from the start or read the system’s clock now go by this design’s.');
  return { design, notes };
}
