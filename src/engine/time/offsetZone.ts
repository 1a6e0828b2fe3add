// Zones that are one offset from UTC, and the spelling that looks like one but has the other sign.
import { InputError } from '../support/errors';
import { quote } from '../support/text';
import { formatOffset } from './dateTimeText';
import { HOUR, MINUTE, SECOND, type Micros } from './units';
import { Zone } from './zone';

const OFFSET = /^([+\u2212-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/;
const AFTER_UTC = /^(?:UTC|GMT)\s*([+\u2212-])\s*(\d.*)$/i;
const FURTHEST = 24 * HOUR;

/** Of "+02:00", "-0330" or "+2". East is positive. */
function offsetOf(text: string): Micros | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const size = Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE + Number(match[4] ?? 0) * SECOND;
  return match[1] === '+' ? size : 0 - size;
}

export function offsetZone(text: string): Zone | undefined {
  const offset = offsetOf(text);
  if (offset === undefined) return undefined;
  if (Math.abs(offset) > FURTHEST) throw new InputError(`${quote(text)} is more than a day from UTC.`);
  const name = formatOffset(offset);
  const abbreviation = name.replace(/:00$/, '').replaceAll(':', '');
  return new Zone(name, 'offset', [{ start: -Infinity, state: { offset, abbreviation } }]);
}

/** What people mean by "UTC+2": two hours east. */
export function offsetMeantBy(text: string): Micros | undefined {
  const match = AFTER_UTC.exec(text.trim());
  const offset = match ? offsetOf(match[1] + match[2]) : undefined;
  return offset !== undefined && Math.abs(offset) <= FURTHEST ? offset : undefined;
}
