import { BLOCKS, type BlockType } from '../../engine/blocks/registry';
import type { Design, Position } from '../../engine/design/types';
import { freeSpot } from '../canvas/freeSpot';
import { getModel } from '../preview';
import { blocksOf, insertBlock, useView } from '../store';
import { unusedName } from '../store/edits';
import { BLOCK_COLORS, blockColor } from '../ui';
import { BLOCK_KINDS } from './kinds';

function leastUsedColor(design: Design): string {
  const used = blocksOf(design).map(blockColor);
  const uses = BLOCK_COLORS.map(({ value }) => used.filter((color) => color === value).length);
  return BLOCK_COLORS[uses.indexOf(Math.min(...uses))].value;
}

/** Adds and selects a block with a fresh name and colour, by default in a free spot. Gives its id. */
export function addBlockOfType(
  type: BlockType,
  { position, settings }: { position?: Position; settings?: Record<string, unknown> } = {},
): string | undefined {
  const { design, system } = getModel();
  return insertBlock({
    type,
    name: unusedName(BLOCKS[type].title, new Set(blocksOf(design).map((block) => block.name))),
    color: leastUsedColor(design),
    ...BLOCK_KINDS[type].create({ system, range: useView.getState().range }),
    ...settings,
    position: position ?? freeSpot(type),
  });
}
