import { InputError } from '../support/errors';
import { libraryZone } from './libraryZones';
import { offsetZone } from './offsetZone';
import { databaseZone } from './tzdb';
import { unknownZone } from './unknownZone';
import { fromWindowsName } from './windowsZones';
import type { Zone } from './zone';
import { looksLikeZoneRule, parseZoneRule, ruleZone } from './zoneRule';

/** A design is compiled on every edit, and a rule's table takes far longer to build than the rest. */
const built = new Map<string, Zone | InputError>();
const MOST_KEPT = 256;

/** A zone of the database under another spelling. */
function respeltZone(text: string): Zone | undefined {
  return databaseZone(text.toUpperCase() === 'Z' ? 'UTC' : (fromWindowsName(text) ?? text.replace(/\s+/g, '_')));
}

function build(text: string): Zone | InputError {
  if (text === '') return new InputError('A time zone is needed, such as Europe/Berlin or UTC.');
  const named = text.includes('.') ? libraryZone(text) : undefined;
  if (named) return named;
  // Windows has names such as UTC+12 too, but here those are rules.
  if (looksLikeZoneRule(text)) return ruleZone(text, parseZoneRule(text));
  return offsetZone(text) ?? respeltZone(text) ?? unknownZone(text);
}

/** A zone in any written form but a design's own. */
export function findZone(written: string): Zone {
  const text = written.trim();
  let zone = databaseZone(text) ?? built.get(text);
  if (!zone) {
    if (built.size >= MOST_KEPT) built.clear();
    zone = build(text);
    built.set(text, zone);
  }
  if (zone instanceof InputError) throw zone;
  return zone;
}
