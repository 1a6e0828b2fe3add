// The package's whole public face: every name here is promised to later releases.
// The `.js` endings let Node's resolution find the published declarations.
import { libraryOver } from './library.js';
import { compileStrictly } from './model/compile.js';
import type { OpenDesign } from './publicTypes.js';

export type { Finding, OpenDesign, PeriodTotal } from './publicTypes.js';
export { DesignError } from './support/errors.js';

/** Opens a parsed design file. Throws a `DesignError` that lists each fault's place and cause. */
export function openDesign(json: unknown): OpenDesign {
  return libraryOver(compileStrictly(json));
}
