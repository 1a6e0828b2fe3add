import {
  clockIncidents,
  droppedIncidents,
  shortMonthIncidents,
  type ClockIncident,
  type Incident,
} from '../../repeat/incidents';
import type { Schedule } from '../../repeat/schedule';
import { toDate } from '../../time/calendar';
import { DAY, type Day, type Instant, type Range } from '../../time/units';
import { clockTimeInWords, ordinal, timeInWords, type Wording } from '../../words/time';

/** An occurrence that was skipped, moved or doubled. */
export interface Ghost {
  kind: Incident['kind'];
  /** "02:30 twice, fired at the first". */
  reason: string;
  /** Where it would have been. Empty if it fired at both readings. */
  outlines: Range[];
  /** The triggers that it gave instead. */
  fired: readonly Instant[];
  /** For a holiday or an exception, the date that dropped it. */
  day?: Day;
}

function clockReason({ clock }: Schedule, { wall, fired, resolution }: ClockIncident, wording?: Wording): string {
  const time = timeInWords(wall, wording);
  if (resolution.kind === 'gap') {
    return `no ${time}, ${fired.length > 0 ? `fired at ${clockTimeInWords(clock, fired[0], wording)}` : 'skipped'}`;
  }
  if (fired.length !== 1) return `${time} twice, ${fired.length === 0 ? 'skipped' : 'fired both times'}`;
  return `${time} twice, fired at the ${fired[0] === resolution.first ? 'first' : 'second'}`;
}

function ghostOf(schedule: Schedule, incident: Incident, wording?: Wording): Ghost {
  const { kind, at, fired } = incident;
  const outline = (from: Instant, last = from): Range => ({ from, to: schedule.end.after(last) });
  if ('resolution' in incident) {
    const { resolution } = incident;
    const meant =
      resolution.kind === 'gap'
        ? [resolution.transition]
        : [resolution.first, resolution.second].filter((one) => !fired.includes(one));
    return {
      kind,
      fired,
      reason: clockReason(schedule, incident, wording),
      outlines: meant.map((one) => outline(one)),
    };
  }
  if (incident.kind !== 'month-end')
    return { kind, fired, reason: kind, outlines: [outline(at, incident.last)], day: incident.day };
  const { wanted, instead, lastDay } = incident;
  const reason = `no ${ordinal(wanted)}, ${instead === undefined ? 'skipped' : `fired on the ${ordinal(toDate(instead).day)}`}`;
  // The missing day would lie at the month's end: after the last day if that fired, else on it.
  return {
    kind,
    fired,
    reason,
    outlines: [outline(instead === lastDay ? at + DAY : at - ((instead ?? lastDay) - lastDay) * DAY)],
  };
}

/** The ghosts in and just around a range, in order; at most `most` of each kind. */
export function ghostsOf(schedule: Schedule, { from, to }: Range, most: number, wording?: Wording): Ghost[] {
  const incidents: Incident[] = [];
  for (const source of [clockIncidents, shortMonthIncidents, droppedIncidents]) {
    const enough = incidents.length + most;
    for (const incident of source(schedule, from - DAY, to + DAY)) if (incidents.push(incident) >= enough) break;
  }
  return incidents.sort((a, b) => a.at - b.at).map((incident) => ghostOf(schedule, incident, wording));
}
