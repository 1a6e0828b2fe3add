import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { BlockType } from '../../engine/blocks/registry';
import type { BlockOfType } from '../../engine/design/model';
import type { System } from '../../engine/design/system';
import type { Range } from '../../engine/time/units';
import type { Wording } from '../../engine/words/time';

type BlockGroup = 'Schedules' | 'Time' | 'Logic' | 'Signals';

export interface CreateContext {
  system: System;
  /** The range in view. */
  range: Range;
}

/** What the page knows of a block type, beyond what the engine does. */
export interface BlockKind<T extends BlockType> {
  icon: LucideIcon;
  group: BlockGroup;
  /** What the type is for, in a line. */
  hint: string;
  /** The settings of a new block, chosen so that it shows something at once. */
  create(context: CreateContext): Record<string, unknown>;
  /** The block in words. Called only for a block without problems. */
  summary(block: BlockOfType<T>, wording: Wording): string;
  Editor: ComponentType<{ block: BlockOfType<T> }> | null;
}
