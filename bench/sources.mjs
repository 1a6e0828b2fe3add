// unexported.mjs builds this.
export { compile } from '../src/engine/model/compile';
export { compare } from '../src/engine/queries/compare/comparison';
export { totals } from '../src/engine/queries/totals/totals';
export { writeDesignFile } from '../src/formats/design/designFile';
