// What a design of version 1 holds that only version 2 reads.
import { FORMAT, NEWEST_VERSION } from '../design/schema';
import type { Block, Design, SystemSettings } from '../design/types';
import { withLowestVersion } from './version';

const PLAIN_SYSTEM = { startDateTime: '2026-01-01', timezone: 'UTC' };

function needsNewest(part: Partial<Design>): boolean {
  const design: Design = { format: FORMAT, version: NEWEST_VERSION, system: PLAIN_SYSTEM, ...part };
  return withLowestVersion(design).version === NEWEST_VERSION;
}

/** For a block whose whole type is newer, that is `type` alone. */
export function newerBlockKeys(block: Block): string[] {
  const bare = { id: block.id, type: block.type };
  if (needsNewest({ blocks: [bare] })) return ['type'];
  return Object.keys(block).filter((key) => needsNewest({ blocks: [{ ...bare, [key]: block[key] }] }));
}

export function newerSystemKeys(system: SystemSettings): string[] {
  return Object.entries(system).flatMap(([key, value]) =>
    needsNewest({ system: { ...PLAIN_SYSTEM, [key]: value } }) ? key : [],
  );
}
