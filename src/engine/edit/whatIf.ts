import { zoneKeyOf } from '../blocks/registry';
import type { Design, SystemSettings } from '../design/types';
import type { Model, ModelBlock } from '../model/model';
import { looksLikeZoneRule } from '../time/zoneRule';
import { mendTimes } from './mendTimes';

/** Another zone for the system, or other rules. */
export interface WhatIf {
  timezone: string;
  zones?: SystemSettings['zones'];
  label: string;
}

function namesOwnZone({ type, raw }: ModelBlock): boolean {
  const zone = raw[zoneKeyOf(type) ?? ''];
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

/** The design with its zones replaced. Its date-times are as typed, so some may have lost their meaning. */
export function withZonesOf(model: Model, whatIf: WhatIf): Design {
  const { design } = model;
  const { timezone, zones } = whatIf;
  const following = changesTheRules(model, whatIf) ? blocksNamingSystemZone(model) : [];
  const moved = new Map(following.map((block) => [block.raw, { ...block.raw, [zoneKeyOf(block.type)!]: timezone }]));
  return {
    ...design,
    system: { ...design.system, timezone, ...(zones && { zones: { ...design.system.zones, ...zones } }) },
    ...(design.blocks && { blocks: design.blocks.map((raw) => moved.get(raw) ?? raw) }),
  };
}

/** The design with its wall times kept, in another zone or under other rules. Throws if the system would be faulty. */
export function designUnder(model: Model, whatIf: WhatIf): Design {
  return mendTimes(model.design, withZonesOf(model, whatIf)).design;
}
