import { hostLosses, type HostLoss } from '../../repeat/hostLosses';
import {
  clockIncidents,
  droppedIncidents,
  shortMonthIncidents,
  type ClockIncident,
  type DroppedIncident,
  type ShortMonthIncident,
} from '../../repeat/incidents';
import type { Schedule } from '../../repeat/schedule';
import { movedIncidents, skippedIncidents, type MovedIncident, type SkippedIncident } from '../../repeat/stepIncidents';
import { openingOf } from '../../repeat/windowEnd';
import { toDate, weekdayOf } from '../../time/calendar';
import { DAY, dayOf, type Day, type Instant, type Range } from '../../time/units';
import { offsetDaysInWords } from '../../words/steps';
import { clockTimeInWords, dayInWords, ordinal, timeInWords, WEEKDAY_NAMES, type Wording } from '../../words/time';
import type { ModelBlock } from '../../model/model';

/** An occurrence that did not simply fire at its wall time. */
type Incident = ClockIncident | DroppedIncident | ShortMonthIncident | MovedIncident | SkippedIncident | HostLoss;

const SOURCES = [clockIncidents, shortMonthIncidents, droppedIncidents, skippedIncidents, movedIncidents, hostLosses];

/** An occurrence that was skipped, moved or doubled. */
export interface Ghost {
  kind: Exclude<Incident['kind'], 'host'> | 'override' | 'special';
  /** "02:30 twice, fired at the first". */
  reason: string;
  /** Where it would have been. Empty if it fired at both readings. */
  outlines: Range[];
  /** The triggers that it gave instead. */
  fired: readonly Instant[];
  /** For a holiday, an exception or an override, the date that dropped it. */
  day?: Day;
  /** For leave, its override's place in the list. */
  leave?: number;
  /** For a schedule's, the era that it is of. */
  era?: number;
  /** Set if its trigger comes, but its window ends as it opens. */
  isEmpty?: boolean;
}

function clockReason({ clock }: Schedule, { wall, fired, resolution }: ClockIncident, wording?: Wording): string {
  const time = timeInWords(wall, wording);
  if (resolution.kind === 'gap') {
    return `no ${time}, ${fired.length > 0 ? `starts at ${clockTimeInWords(clock, fired[0], wording)}` : 'skipped'}`;
  }
  if (fired.length !== 1) return `${time} twice, ${fired.length === 0 ? 'skipped' : 'runs both times'}`;
  return `${time} twice, starts at the ${fired[0] === resolution.first ? 'first' : 'second'}`;
}

function moveReason({ steps }: Schedule, { kind, wall, landing, fired }: MovedIncident): string {
  const { calendar, offsetDays } = steps.move!;
  const free = calendar.holidays.has(dayOf(wall)) ? 'holiday' : WEEKDAY_NAMES[weekdayOf(dayOf(wall))];
  if (!Number.isFinite(landing)) return `${free}, no workday to move to`;
  const outcome = `${fired.length > 0 ? 'starts on' : 'moved to'} ${dayInWords(landing, { withoutYear: true })}`;
  return `${kind === 'roll' ? free : offsetDaysInWords(offsetDays)}, ${outcome}${fired.length > 0 ? '' : ' and skipped'}`;
}

/** The window that a trigger at `from` would have had, and with it those up to one at `last`. */
function outlineOf(schedule: Schedule, from: Instant, last = from): Range {
  return { from, to: openingOf(schedule, schedule.clock.wallAt(last), last).end };
}

function clockGhost(schedule: Schedule, incident: ClockIncident, wording?: Wording): Ghost {
  const { kind, wall, fired, resolution } = incident;
  const meant =
    resolution.kind === 'gap'
      ? [resolution.transition]
      : [resolution.first, resolution.second].filter((one) => !fired.includes(one));
  const outlines = meant.map((from) => {
    const { end, usualLength } = openingOf(schedule, wall, from);
    return { from, to: end > from ? end : from + usualLength };
  });
  const reason = clockReason(schedule, incident, wording);
  const isEmpty = fired.length > 0 && !schedule.isBare && schedule.endAfter(fired[0]) === fired[0];
  return { kind, fired, outlines, ...(isEmpty ? { reason: `empty window, ${reason}`, isEmpty } : { reason }) };
}

function shortMonthGhost(schedule: Schedule, incident: ShortMonthIncident): Ghost {
  const { steps } = schedule;
  const { kind, at, wall, fired, wanted, instead, lastDay, landing } = incident;
  const outcome =
    landing === undefined
      ? 'skipped'
      : `starts on ${landing === instead ? `the ${ordinal(toDate(landing).day)}` : dayInWords(landing, { withoutYear: true })}`;
  // The missing day would lie at the month's end: after the last day if that fired, else on it.
  const day = lastDay + Number(instead === lastDay) + (steps.move?.offsetDays ?? 0);
  const from = at + (day - dayOf(wall)) * DAY;
  return { kind, fired, reason: `no ${ordinal(wanted)}, ${outcome}`, outlines: [outlineOf(schedule, from)] };
}

function ghostOf(schedule: Schedule, incident: Incident, wording?: Wording): Ghost {
  const { at, fired } = incident;
  if (incident.kind === 'host')
    return { kind: 'overlap', fired, reason: 'lost in the host’s repeated hour', outlines: [outlineOf(schedule, at)] };
  const { kind } = incident;
  if ('resolution' in incident) return clockGhost(schedule, incident, wording);
  if (incident.kind === 'month-end') return shortMonthGhost(schedule, incident);
  if (incident.kind === 'skipped') return { kind, fired, reason: kind, outlines: [outlineOf(schedule, at)] };
  const outlines = [outlineOf(schedule, at, incident.last)];
  if ('day' in incident) return { kind, fired, reason: kind, outlines, day: incident.day };
  return { kind, fired, reason: moveReason(schedule, incident), outlines };
}

function ghostsOfEra(schedule: Schedule, { from, to }: Range, most: number, wording?: Wording): Ghost[] {
  const incidents: Incident[] = [];
  for (const source of SOURCES) {
    const enough = incidents.length + most;
    for (const incident of source(schedule, from - DAY, to + DAY)) if (incidents.push(incident) >= enough) break;
  }
  // Of several causes for one trigger, the clock's stays first.
  const placeOf = ({ fired, at }: Incident): Instant => fired[0] ?? at;
  return incidents.sort((a, b) => placeOf(a) - placeOf(b)).map((incident) => ghostOf(schedule, incident, wording));
}

/** A schedule block's ghosts in and just around a range, in order; at most `most` of each kind in each era. */
export function ghostsOf(
  { schedules = [] }: Pick<ModelBlock, 'schedules'>,
  range: Range,
  most: number,
  wording?: Wording,
): Ghost[] {
  return schedules.flatMap((schedule, era) =>
    ghostsOfEra(schedule, range, most, wording).map((ghost) => ({ ...ghost, era })),
  );
}
