import { BLOCKS, portsOfBlock, type BlockType } from '../../engine/blocks/registry';
import { clearOfCards, likelySources } from '../state/canvas/freeSpot';
import { revealWith } from '../state/canvas/viewport';
import { insertBlock } from '../state/stores';
import { addCheck, likelyRule } from './checkSelection';
import { newBlockOfType, type Wishes } from './newBlock';

/** Adds and selects a new block, and gives its id. A check comes wired to the selection, if that can be checked. */
export function addBlockOfType(type: BlockType, wishes: Wishes = {}): string | undefined {
  const block = newBlockOfType(type, wishes);
  const ports = portsOfBlock(type, block);
  const position = wishes.position && clearOfCards(wishes.position, ports);
  const check = BLOCKS[type].isAlarm && likelyRule(type);
  if (check) return addCheck(check.rule, check.ids, position);
  const sources = position ? [] : likelySources(ports);
  const id = insertBlock(position ? { ...block, position } : block);
  if (id) revealWith(id, sources);
  return id;
}
