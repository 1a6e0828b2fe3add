// The package's whole public face: every name here is promised to later releases.
// The `.js` endings let Node's resolution find the published declarations.
import { libraryOver } from './library.js';
import { compileStrictly } from './model/compile.js';
import type { OpenDesign } from './publicTypes.js';

export type { Finding, OpenDesign, PeriodTotal } from './publicTypes.js';
export { DesignError } from './support/errors.js';

/**
 * Opens a parsed design file. Throws a `DesignError` that lists each fault's place and cause.
 * @example
 * const design = openDesign({
 *   format: 'schedule-designer',
 *   version: 1,
 *   system: { startDateTime: '2026-03-26', timezone: 'Europe/Berlin' },
 *   blocks: [
 *     { id: 'shift', type: 'schedule', triggerDateTime: '2026-03-26T08:00', repetition: 'workdays', offTime: '12:00' },
 *     { id: 'mill', type: 'profile', points: [[0, 0], [1800, 500000]] },
 *   ],
 *   connections: [{ from: 'shift', to: 'mill.trigger' }],
 * });
 * design.toDateTime(design.next('shift', 0)); // '2026-03-26T08:00:00+01:00'
 */
export function openDesign(json: unknown): OpenDesign {
  return libraryOver(compileStrictly(json));
}
