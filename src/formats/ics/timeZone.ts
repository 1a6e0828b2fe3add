import { DAY, type Range } from '../../engine/time/units';
import type { Zone } from '../../engine/time/zone';
import { contentLines, escapeText, offsetText, stamp } from './lines';

/** So that a year's two observances are both there, however short the range. */
const MARGIN = 366 * DAY;

/** A VTIMEZONE with each change spelled out, as any zone can be. The range is in Unix microseconds. */
export function* timeZoneLines(id: string, zone: Zone, { from, to }: Range): Generator<string> {
  yield contentLines('BEGIN:VTIMEZONE', `TZID:${id}`);
  let offsetBefore: number | undefined;
  for (const { start, state } of zone.periods(from - MARGIN, to + MARGIN)) {
    const kind = zone.standardStateAt(start).offset === state.offset ? 'STANDARD' : 'DAYLIGHT';
    offsetBefore ??= state.offset;
    yield contentLines(
      `BEGIN:${kind}`,
      `DTSTART:${stamp(start + offsetBefore)}`,
      `TZOFFSETFROM:${offsetText(offsetBefore)}`,
      `TZOFFSETTO:${offsetText(state.offset)}`,
      `TZNAME:${escapeText(state.abbreviation)}`,
      `END:${kind}`,
    );
    offsetBefore = state.offset;
  }
  yield contentLines('END:VTIMEZONE');
}
