export type { LaneResult } from '../../../engine/queries/lane/laneQuery';
export { getModel, modelOf, useModel, useModelBlock, useSystem } from './model';
export { useEngine } from './useEngine';
export { useLane } from './useLane';
