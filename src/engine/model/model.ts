import type { Built, Ports } from '../blocks/define';
import type { BlockType, SettingsOf } from '../blocks/registry';
import type { EraDates } from '../design/changes';
import type { FindingCode } from '../design/codes';
import type { Finding } from '../design/finding';
import type { DesignProblem } from '../design/place';
import type { System } from '../design/system';
import type { Block, Design, Position } from '../design/types';
import type { NamedSpan } from '../signals/dayPlan';
import type { Events, Signal } from '../signals/types';
import type { Range } from '../time/units';

export interface Source {
  port: string;
  signal: Signal;
  /** Set only where the block's words name them. */
  label?: string;
  unit?: string;
  shifts?: Output['spans'];
}

interface BlockBasics extends Built {
  id: string;
  /** Its place in `design.blocks`. */
  index: number;
  /** Its name, or else its id. */
  label: string;
  raw: Block;
  ports: Ports;
  /** Set for the types that have triggers beside their output, even while the block is off. */
  triggers?: Events;
  isDisabled: boolean;
  /** Whether it has changes from a date on. `raw` and `settings` are then those of its first era: see `erasOf`. */
  hasChanges: boolean;
  /** Set if this stands for one era of a block, which is stored as `whole`. */
  era?: EraDates & { index: number; whole: Block };
  /** The warnings that are intended. `notes` and `findings` have been judged by it. */
  accepted: readonly FindingCode[];
  /** A block with any is off, as a disabled one is: its outputs are off or 0, and it has no `schedule`. */
  problems: readonly DesignProblem[];
  notes: readonly Finding[];
  /** What is wired in. */
  sources: readonly Source[];
}

/** `settings` has the defaults filled in. In a block with problems, a required setting may be undefined. */
export type BlockOfType<T extends BlockType> = BlockBasics & { type: T; settings: SettingsOf<T> };

export type ModelBlock =
  | { [T in BlockType]: BlockOfType<T> }[BlockType]
  | (BlockBasics & { type: undefined; settings: Record<string, never> });

export interface Port {
  block: string;
  port: string;
}

export interface Wire {
  /** Its place in `design.connections`. */
  index: number;
  from: Port;
  to: Port;
}

/** One output of one block. */
export interface Output extends Port {
  /** `id` for the default output, else `id.port`. */
  key: string;
  signal: Signal;
  /** Set for schedules and edges. */
  triggers?: Events;
  /** Set for a crew and for weekly hours: the shifts or periods that touch a range, whole and told apart. */
  spans?(range: Range): NamedSpan[];
}

/** A design with its meaning worked out. Faulty parts are listed in `problems` and left off; the rest runs. */
export interface Model {
  design: Design;
  system: System;
  /** Apart from `system`, which stays the same object when its card is moved. */
  systemPosition?: Position;
  blocks: readonly ModelBlock[];
  blockById: ReadonlyMap<string, ModelBlock>;
  /** The ids, each after those that feed it. */
  order: readonly string[];
  /** The valid wires. */
  wires: readonly Wire[];
  /** Every output by its key, in the blocks' order. */
  outputs: ReadonlyMap<string, Output>;
  problems: readonly DesignProblem[];
  /** The findings that hold whatever the range. */
  notes: readonly Finding[];
}
