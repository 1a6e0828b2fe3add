import { formatOffset, formatWall } from '../../../engine/time/dateTimeText';
import { SECOND, type Micros, type Wall } from '../../../engine/time/units';

const LONGEST_LINE = 75;

function octetsOf(letter: string): number {
  const code = letter.codePointAt(0)!;
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** One content line, folded between letters and ended. */
export function contentLine(text: string): string {
  let folded = '';
  let octets = 0;
  for (const letter of text) {
    if ((octets += octetsOf(letter)) > LONGEST_LINE) [folded, octets] = [`${folded}\r\n `, 1 + octetsOf(letter)];
    folded += letter;
  }
  return `${folded}\r\n`;
}

export function contentLines(...lines: string[]): string {
  return lines.map(contentLine).join('');
}

export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/[^\P{Cc}\t]/gu, ' ');
}

/** iCalendar has no fractions of a second. */
export function wholeSeconds(time: Micros): Micros {
  return Math.round(time / SECOND) * SECOND;
}

/** "20260329T080000". */
export function stamp(wall: Wall): string {
  return formatWall(wholeSeconds(wall), { withSeconds: true }).replace(/[-:]/g, '');
}

/** "+0530". */
export function offsetText(offset: Micros): string {
  return formatOffset(offset).replaceAll(':', '');
}
