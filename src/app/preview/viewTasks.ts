// The tasks that the first screen does not need. A worker loads them when it is first asked for one.
export { changeEffects } from '../changes/changeTask';
export { triggersAround } from '../converter/triggersAround';
export { listing } from '../table/tableTask';
export { comparison } from '../whatIf/comparisonTask';
export { yearPicture } from '../year/yearTask';
