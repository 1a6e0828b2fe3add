import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { BlockType } from '../../../engine/blocks/registry';
import type { CreateContext } from '../../../engine/edit/schedule/firstWindow';
import type { BlockOfType } from '../../../engine/model/model';
import type { Wording } from '../../../engine/words/time';

type BlockGroup = 'Schedules' | 'Time' | 'Logic' | 'Signals';

/** What the page knows of a block type, beyond what the engine does. */
export interface BlockKind<T extends BlockType> {
  icon: LucideIcon;
  group: BlockGroup;
  /** What the type is for, in a line. */
  hint: string;
  /** The settings of a new block, chosen so that it shows something at once. */
  create?(context: CreateContext): Record<string, unknown>;
  /** The block in words. Called only for a block without problems. */
  summary(block: BlockOfType<T>, wording: Wording): string;
  /** For a type that takes changes from a date on: what may change, as the subject of a sentence. */
  changing?: string;
  Editor?: ComponentType<{ block: BlockOfType<T> }>;
  /** The editor needs no line of introduction, and puts the findings among its fields, by the choices that they are about. */
  hasOwnLayout?: boolean;
}
