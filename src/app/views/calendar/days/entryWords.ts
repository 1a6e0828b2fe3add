import type { Clock } from '../../../../engine/time/clock';
import { lengthOf } from '../../../../engine/time/range';
import { DAY, type Instant } from '../../../../engine/time/units';
import { shortZoneName } from '../../../../engine/words/shortZoneName';
import {
  clockTimeInWords,
  dayInWords,
  durationInWords,
  instantInWords,
  timeInWords,
  type Wording,
} from '../../../../engine/words/time';
import type { Entry } from './entries';

/** The start and, if there is one, the end: "22:00" and "–06:00". Of a window of several days, what falls on this one. */
export function timesOf({ item, from, to, day }: Entry, clock: Clock, wording: Wording): string[] {
  const time = (at: Instant): string => timeInWords(clock.wallAt(at), wording);
  // A clock change's reason names the time, which may not exist.
  if (!item || item.ghost?.kind === 'gap' || item.ghost?.leave !== undefined) return [];
  if (from === clock.startOfDay(day) && to === clock.startOfDay(day + 1)) return ['All day'];
  if (item.from < from) return [`until ${time(to)}`];
  if (lengthOf(item) > DAY) return [`from ${time(from)}`];
  return item.to > item.from ? [time(from), `–${time(item.to)}`] : [time(from)];
}

/** All that is told of an entry, in lines. */
export function factsOf({ source, item, label, note, day }: Entry, clock: Clock, wording: Wording): string[] {
  if (!item) return [`${source.title}: ${label}`, dayInWords(day)];
  // Its outline stands at the jump, which is not when it was meant.
  if (item.ghost?.kind === 'gap') return [source.title, dayInWords(day), note!];
  const when = (on: Clock): string => {
    const tell = lengthOf(item) < DAY ? clockTimeInWords : instantInWords;
    const start = Number.isFinite(item.from) ? instantInWords(on, item.from, wording) : '…';
    return item.to === item.from ? start : `${start} to ${Number.isFinite(item.to) ? tell(on, item.to, wording) : '…'}`;
  };
  const own = source.block.clock ?? source.system.clock;
  const length = lengthOf(item) > 0 && lengthOf(item) < Infinity ? ` · ${durationInWords(lengthOf(item))}` : '';
  return [
    label && !item.ghost ? `${source.title}: ${label}` : source.title,
    when(clock) + length,
    when(own) !== when(clock) && `${shortZoneName(own)}: ${when(own)}`,
    note,
  ].flatMap((line) => line || []);
}
