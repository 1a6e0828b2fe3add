// What a lane's result holds, and what it is called, for the timeline and the calendar alike.
import type { System } from '../../../engine/design/system';
import { isTrouble } from '../../../engine/model/isTrouble';
import type { ModelBlock } from '../../../engine/model/model';
import { portUnit } from '../../../engine/model/outputLabel';
import { crewsOf } from '../../../engine/model/shownOutputs';
import type { Ghost } from '../../../engine/queries/lane/ghosts';
import type { NamedSpan } from '../../../engine/signals/dayPlan';
import { lowerBound } from '../../../engine/support/sorted';
import { capitalise } from '../../../engine/support/text';
import type { Range } from '../../../engine/time/units';
import { quantityInWords } from '../../../engine/words/value';
import type { LaneResult } from '../../state/results';
import type { Item, Pointed } from './pointed';

/** The windows or triggers that touch a range. */
export function itemsIn(lane: LaneResult, { from, to }: Range): Item[] {
  const items: Item[] = [];
  if (lane.kind === 'events') {
    const { events } = lane;
    for (let i = lowerBound(events, from); events[i] <= to; i++) items.push({ from: events[i], to: events[i] });
  } else if (lane.kind === 'windows') {
    const { windows } = lane;
    for (let i = lowerBound(windows, from) & ~1; windows[i] <= to; i += 2)
      items.push({ from: windows[i], to: windows[i + 1] });
  }
  return items;
}

export function outlinesOf(ghosts: readonly Ghost[]): Item[] {
  return ghosts.flatMap((ghost) => ghost.outlines.map((outline) => ({ ...outline, ghost })));
}

/** Whether a clock change made the ghost, and its block has not accepted that. */
export function isTroubleGhost({ kind }: Ghost, block: ModelBlock): boolean {
  return (kind === 'gap' || kind === 'overlap') && isTrouble(block, kind);
}

/** What a span is called, from the fullest way to the shortest: "Peak · 0.58 $/kWh", "Peak", "0.58". */
export function spanNames({ block, port }: Pick<Pointed, 'block' | 'port'>, { key, name, value }: NamedSpan): string[] {
  if (crewsOf(block).includes(port)) return [name ?? key, key];
  if (value === undefined || block.redundantPorts?.includes('value')) return name ? [name] : [];
  const [full, bare] = [quantityInWords(value, portUnit(block, 'value')), quantityInWords(value)];
  return name ? [`${name} · ${full}`, `${name} · ${bare}`, name, bare] : [full, bare];
}

export function ghostInWords(block: ModelBlock, { holidays }: System, { kind, reason, day, leave }: Ghost): string {
  if (kind === 'override') return `Override: ${leave === undefined ? 'a day off' : reason}`;
  if (kind === 'special') return `Usual hours, replaced: ${reason}`;
  if (day === undefined) return capitalise(reason);
  return `Skipped: ${(kind === 'holiday' ? holidays : block.schedules?.[0].exceptions)?.nameOf(day) ?? reason}`;
}
