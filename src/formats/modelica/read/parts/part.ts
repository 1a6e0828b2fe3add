// What the readers of components share.
import type { System } from '../../../../engine/design/system';
import type { NewBlock } from '../../../../engine/edit/edits';
import type { Instant, Range } from '../../../../engine/time/units';
import type { Instance } from '../scope/instance';
import type { Parameters } from '../scope/parameters';

/** A block to be. */
export interface Part {
  block: NewBlock;
  /** Our port for each of the component's, or the feeder that takes it. `u` also stands for `u[1]`, `u[2]`…. */
  inputs?: Record<string, string | { feeder: Part; port: string }>;
  /** Our port for each of the component's, or the sibling that gives it. By default there is only `y`. */
  outputs?: Record<string, string | Part>;
  /** Further blocks that it takes, each with the input that it feeds, if any. */
  helpers?: { suffix: string; part: Part; feeds?: string }[];
}

export interface Simulation extends Range {
  system: System;
  /** The instant of a time of the model. It is not the system's if the design starts where the simulation does. */
  instantOf(seconds: number): Instant;
}

export interface Source {
  parameters: Parameters;
  simulation: Simulation;
  /** Set if the component's class is in the file. */
  inside?: Instance;
  note(kind: 'changed' | 'note', message: string): void;
}

/** Gives no part for a component that only converts a type, so that wires pass through it. */
export type PartReader = (source: Source) => Part | undefined;

/** An unwired input is off. */
export const constantly = (isOn: boolean): Part => ({ block: { type: isOn ? 'not' : 'or' } });

/** Leaves out the keys that are not set. */
export function blockOf(type: string, keys: Record<string, unknown>): NewBlock {
  return { type, ...Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)) };
}
