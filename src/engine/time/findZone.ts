import { InputError } from '../support/errors';
import { nearest, quote } from '../support/text';
import { LIBRARY_RULES, libraryZone } from './libraryZones';
import { databaseZone, databaseZoneNames } from './tzdb';
import type { Zone } from './zone';
import { looksLikeZoneRule, parseZoneRule, ruleZone } from './zoneRule';

/** A design is compiled on every edit, and a rule's table takes far longer to build than the rest. */
const built = new Map<string, Zone | InputError>();
const MOST_KEPT = 256;

function unknownZone(text: string): InputError {
  const names = databaseZoneNames();
  const city = `/${text.replaceAll(' ', '_').toLowerCase()}`;
  const suggestion =
    names.find((name) => name.toLowerCase().endsWith(city)) ?? nearest(text, [...names, ...Object.keys(LIBRARY_RULES)]);
  return new InputError(`${quote(text)} is not a known time zone. Did you mean ${suggestion}?`, [suggestion]);
}

function build(text: string): Zone | InputError {
  if (text === '') return new InputError('A time zone is needed, such as Europe/Berlin or UTC.');
  const named = text.includes('.') ? libraryZone(text) : undefined;
  return named ?? (looksLikeZoneRule(text) ? ruleZone(text, parseZoneRule(text)) : unknownZone(text));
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
