export { addBlockOfType } from './addBlock';
export { BLOCK_KINDS, summaryOf } from './kinds';
export { useCheckOffers } from './checkSelection';
export { faultInWords } from './faultWords';
