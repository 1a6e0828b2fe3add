// Pure edits of the design's own zones that keep every reference to them whole.
import { BLOCK_TYPES, zoneKeyOf } from '../blocks/registry';
import { isRecord } from '../design/readKeys';
import type { Design, FutureZone } from '../design/types';
import { updateDesign, updateSystem } from './edits';

const BLOCK_ZONE_KEYS = [...new Set(BLOCK_TYPES.flatMap((type) => zoneKeyOf(type) ?? []))];

export function zonesOf(design: Design): [string, FutureZone][] {
  return isRecord(design.system.zones) ? Object.entries(design.system.zones) : [];
}

function withZones(design: Design, zones: [string, FutureZone][]): Design {
  return updateSystem(design, { zones: zones.length > 0 ? Object.fromEntries(zones) : undefined });
}

/** Changes a zone, or adds it last. */
export function setZone(design: Design, name: string, zone: FutureZone): Design {
  return withZones(design, [...new Map(zonesOf(design)).set(name, zone)]);
}

/** Points every use of a zone at another. Within the zone itself its name means the database's zone, and stays. */
function redirect(design: Design, name: string, target: string): Design {
  const isUse = (text: unknown): boolean => typeof text === 'string' && text.trim() === name.trim();
  const swap = (text: string): string => (isUse(text) ? target : text);
  const zones = zonesOf(design).map(([own, zone]): [string, FutureZone] => {
    const changes = zone.changes?.map((change) => ({ ...change, zone: swap(change.zone) }));
    return [own, own === name ? zone : { ...zone, base: swap(zone.base), ...(changes && { changes }) }];
  });
  const blocks = design.blocks?.map((block) =>
    BLOCK_ZONE_KEYS.reduce((result, key) => (isUse(block[key]) ? { ...result, [key]: target } : result), block),
  );
  return updateDesign(withZones(updateSystem(design, { timezone: swap(design.system.timezone) }), zones), { blocks });
}

/** Whether any zone setting holds this text. */
export function isZoneInUse(design: Design, name: string): boolean {
  const uses = [
    design.system.timezone,
    ...zonesOf(design).flatMap(([, zone]) => [zone.base, ...(zone.changes ?? []).map((change) => change.zone)]),
    ...(design.blocks ?? []).flatMap((block) => BLOCK_ZONE_KEYS.map((key) => block[key])),
  ];
  return uses.some((text) => typeof text === 'string' && text.trim() === name.trim());
}

export function renameZone(design: Design, name: string, newName: string): Design {
  const redirected = redirect(design, name, newName);
  return withZones(
    redirected,
    zonesOf(redirected).map(([own, zone]) => [own === name ? newName : own, zone]),
  );
}

/** Whatever used the zone uses its base from then on. */
export function removeZone(design: Design, name: string): Design {
  const redirected = redirect(design, name, new Map(zonesOf(design)).get(name)!.base);
  return withZones(
    redirected,
    zonesOf(redirected).filter(([own]) => own !== name),
  );
}
