// What the page asks of the engine and the package does not export. comparing.mjs builds this.
export { compile } from '../src/engine/model/compile';
export { compare } from '../src/engine/queries/compare/comparison';
export { totals } from '../src/engine/queries/totals/totals';
