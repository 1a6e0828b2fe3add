export { addBlockOfType } from './addBlock';
export { BLOCK_KINDS, summaryOf } from './kinds';
export { useCheckOffers, useFirstCheckOffers, useMissingRotaChecks } from './checkSelection';
export { faultInWords } from './faultWords';
