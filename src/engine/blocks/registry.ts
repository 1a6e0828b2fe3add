import type { Settings } from '../design/fields';
import { FIRST_VERSION, VERSIONS } from '../design/schema';
import { and } from './and';
import { constant } from './constant';
import { daylight } from './daylight';
import type { Ports } from './define';
import { duty } from './duty';
import { edge } from './edge';
import { expect } from './expect';
import { hours } from './hours';
import { integrator } from './integrator';
import { not } from './not';
import { or } from './or';
import { product } from './product';
import { profile } from './profile';
import { rota } from './rota';
import { schedule } from './schedule';
import { simDateTime } from './simDateTime';
import { simPosixTime } from './simPosixTime';
import { simWeekday } from './simWeekday';
import { sine } from './sine';
import { sum } from './sum';
import { switchBlock } from './switch';
import { timer } from './timer';

/** Every block type. Tables elsewhere are keyed by `BlockType`, so the compiler points at each one that lacks a new type. */
export const BLOCKS = {
  schedule,
  hours,
  rota,
  daylight,
  timer,
  simDateTime,
  simWeekday,
  simPosixTime,
  and,
  or,
  not,
  edge,
  expect,
  duty,
  profile,
  integrator,
  sum,
  product,
  switch: switchBlock,
  constant,
  sine,
};

export type BlockType = keyof typeof BLOCKS;
export type SettingsOf<T extends BlockType> = Settings<(typeof BLOCKS)[T]['keys']>;

export const BLOCK_TYPES = Object.keys(BLOCKS) as BlockType[];

export function versionOfType(type: BlockType): number {
  return BLOCKS[type].since ?? FIRST_VERSION;
}

const TYPES_BY_VERSION = VERSIONS.map((version) => BLOCK_TYPES.filter((type) => versionOfType(type) <= version));

export function blockTypesOf(version: number): readonly BlockType[] {
  return TYPES_BY_VERSION[version - 1] ?? BLOCK_TYPES;
}

const NO_PORTS: Ports = { inputs: {}, outputs: {} };

/** The ports of a block as it is stored. One of no known type has none. */
export function portsOfBlock(type: BlockType | undefined, raw: Record<string, unknown>): Ports {
  return type ? (BLOCKS[type].portsFor?.(raw) ?? BLOCKS[type]) : NO_PORTS;
}

export function zoneKeyOf(type: BlockType | undefined): string | undefined {
  return type && BLOCKS[type].zoneKey;
}

export function isAlarm({ type }: { type: BlockType | undefined }): boolean {
  return type !== undefined && BLOCKS[type].isAlarm === true;
}
