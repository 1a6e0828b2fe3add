import { BLOCKS, portsOfBlock, type BlockType } from '../../engine/blocks/registry';
import type { Position } from '../../engine/design/types';
import { unusedName, type NewBlock } from '../../engine/edit/edits';
import { freeSpot } from '../state/canvas/freeSpot';
import { getModel } from '../state/results';
import { blocksOf, useView } from '../state/stores';
import { blockColor, leastUsedColor } from '../ui/colors';
import { BLOCK_KINDS } from './kinds';

export interface Wishes {
  position?: Position;
  settings?: Record<string, unknown>;
}

/** A block with a fresh name and colour, by default in a free spot. */
export function newBlockOfType(type: BlockType, { position, settings }: Wishes): NewBlock {
  const { design, system } = getModel();
  const own = { ...BLOCK_KINDS[type].create?.({ system, range: useView.getState().range }), ...settings };
  return {
    type,
    name: unusedName(BLOCKS[type].title, new Set(blocksOf(design).map((block) => block.name))),
    color: leastUsedColor(blocksOf(design).map(blockColor)),
    ...own,
    position: position ?? freeSpot(portsOfBlock(type, own)),
  };
}
