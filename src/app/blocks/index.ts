export { addBlockOfType } from './addBlock';
export { BLOCK_KINDS, summaryOf } from './kinds';
