export type { LaneResult } from './laneTasks';
export { getModel, modelOf, useModel, useModelBlock, useSystem } from './model';
export { askEngine } from './scheduler';
export { useBlockFindings } from './useBlockFindings';
export { useEngine, useFindings, useLane } from './useEngine';
