import type { BlockType } from '../../engine/blocks/registry';
import type { Position } from '../../engine/design/types';
import { blocksOf, getDesign } from '../store';

export function freeSpot(_type: BlockType): Position {
  return { x: 320, y: 144 * blocksOf(getDesign()).length };
}
