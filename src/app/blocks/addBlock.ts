import { BLOCKS, portsOfBlock, type BlockType } from '../../engine/blocks/registry';
import type { Design, Position } from '../../engine/design/types';
import { unusedName, type NewBlock } from '../../engine/edit/edits';
import { freeSpot } from '../state/canvas/freeSpot';
import { getModel } from '../state/results';
import { blocksOf, insertBlock, useView } from '../state/stores';
import { BLOCK_COLORS, blockColor } from '../ui';
import { BLOCK_KINDS } from './kinds';

function leastUsedColor(design: Design): string {
  const used = blocksOf(design).map(blockColor);
  const uses = BLOCK_COLORS.map(({ value }) => used.filter((color) => color === value).length);
  return BLOCK_COLORS[uses.indexOf(Math.min(...uses))].value;
}

interface Wishes {
  position?: Position;
  settings?: Record<string, unknown>;
}

/** A block with a fresh name and colour, by default in a free spot. */
export function newBlockOfType(type: BlockType, { position, settings }: Wishes): NewBlock {
  const { design, system } = getModel();
  const own = { ...BLOCK_KINDS[type].create({ system, range: useView.getState().range }), ...settings };
  return {
    type,
    name: unusedName(BLOCKS[type].title, new Set(blocksOf(design).map((block) => block.name))),
    color: leastUsedColor(design),
    ...own,
    position: position ?? freeSpot(portsOfBlock(type, own)),
  };
}

/** Adds and selects a new block. Gives its id. */
export function addBlockOfType(type: BlockType, wishes: Wishes = {}): string | undefined {
  return insertBlock(newBlockOfType(type, wishes));
}
