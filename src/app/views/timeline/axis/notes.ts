// The row of words under the axis: clock changes, holidays, make-up days, leap seconds and the ends of the span.
import type { System } from '../../../../engine/design/system';
import { clamp, holds } from '../../../../engine/time/range';
import type { Instant } from '../../../../engine/time/units';
import { shortZoneName } from '../../../../engine/words/shortZoneName';
import { changeInWords, clockTimeInWords, type Wording } from '../../../../engine/words/time';
import type { Scale } from '../plot/scale';
import { cutToFit, textWidth } from '../plot/textWidth';
import { leapSecondsIn, makeUpDaysIn, namedHolidaysIn, type MarkedChange, type NamedRange } from './marks';

interface Wish {
  kind: 'change' | 'holiday' | 'makeUp' | 'span';
  /** The longest first. */
  texts: string[];
  /** The note must touch this stretch of pixels. */
  left: number;
  right: number;
}

interface Room {
  x: number;
  width: number;
}

export interface Note extends Room {
  kind: Wish['kind'];
  text: string;
  fullText: string;
}

export const NOTE_PADDING = 7;
const GAP = 3;
const LONGEST_NAME = 200;

/** Gives each wish in turn its longest text that fits beside the earlier ones, or leaves it out. */
function place(wishes: readonly Wish[], width: number): Note[] {
  const notes: Note[] = [];
  for (const { kind, texts, left, right } of wishes) {
    for (const text of texts) {
      const size = textWidth(text) + 2 * NOTE_PADDING;
      const ideal = clamp(kind === 'change' ? left - size / 2 : left, 0, width - size);
      const isFree = (x: number): boolean =>
        x >= 0 &&
        x + size <= width &&
        x <= Math.max(left, right - size) &&
        x + size >= Math.min(right, left + size) &&
        notes.every((note) => x >= note.x + note.width || x + size <= note.x);
      const x = [ideal, ...notes.flatMap((note) => [note.x + note.width + GAP, note.x - size - GAP])].find(isFree);
      if (x === undefined) continue;
      notes.push({ kind, text, fullText: texts[0], x, width: size });
      break;
    }
  }
  return notes;
}

export function notesFor(system: System, changes: readonly MarkedChange[], scale: Scale, wording: Wording): Note[] {
  const xOf = (at: Instant): number => clamp(scale.x(at), 0, scale.width);
  const point = (kind: Wish['kind'], at: Instant, texts: string[]): Wish => {
    return { kind, texts, left: xOf(at), right: xOf(at) };
  };
  const isCrowded = changes.length * 190 > scale.width;
  const changeWishes = changes.map((change) => {
    const zone = change.clock === system.clock ? '' : `${cutToFit(shortZoneName(change.clock), 120)}: `;
    const words = changeInWords(change, wording);
    const [full, brief] = [zone + words, zone + words.split(' · ')[0]];
    return point('change', change.at, isCrowded ? [brief] : [full, brief]);
  });
  const leapWishes = leapSecondsIn(system, scale).map((at) =>
    point('change', at, [`Leap second · ${clockTimeInWords(system.clock, at, wording)}`, '+1 s']),
  );
  const named = (kind: Wish['kind'], { from, to, name }: NamedRange): Wish => {
    return { kind, texts: [cutToFit(name, LONGEST_NAME), cutToFit(name, 70)], left: xOf(from), right: xOf(to) };
  };
  const dayWishes = [
    ...namedHolidaysIn(system, scale).map((range) => named('holiday', range)),
    ...makeUpDaysIn(system, scale).map((range) => named('makeUp', range)),
  ];
  const spanWishes = [point('span', system.span.from, ['Start']), point('span', system.span.to, ['Stop'])].filter(
    (_, index) => holds(scale, index === 0 ? system.span.from : system.span.to),
  );
  const hasRoom = changes.length * 40 < scale.width;
  return place([...(hasRoom ? changeWishes : []), ...leapWishes, ...dayWishes, ...spanWishes], scale.width);
}
