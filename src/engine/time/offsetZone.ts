// Zones that are one offset from UTC, and the spelling that looks like one but has the other sign.
import { InputError } from '../support/errors';
import { quote } from '../support/text';
import { formatOffset } from './dateTimeText';
import { HOUR, type Micros } from './units';
import { offsetAt } from './writtenTime';
import { Zone } from './zone';

const AFTER_UTC = /^(?:UTC|GMT)\s*([+\u2212-])\s*(\d.*)$/i;
const FURTHEST = 24 * HOUR;

/** Of "+02:00", "-0330" or "+2". East is positive. */
function offsetOf(text: string): Micros | undefined {
  const found = /^[a-z]/i.test(text) ? undefined : offsetAt(text, 0);
  return found?.end === text.length ? found.offset : undefined;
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
