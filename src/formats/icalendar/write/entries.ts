// The events of a calendar as data, with the identities by which calendar programs know them.
import type { Model, Output } from '../../../engine/model/model';
import { portLabel } from '../../../engine/model/outputLabel';
import { portInWords } from '../../../engine/model/portWords';
import { DAY, type Day, type Range } from '../../../engine/time/units';
import type { EventPlan } from './events';
import { stamp, wholeSeconds } from './lines';
import { IN_SERIES, type Series } from './series';

/** One VEVENT. */
export interface Entry {
  uid: string;
  summary: string;
  /** Of its first occurrence, in Unix microseconds. */
  start: number;
  end: number;
  series?: Series;
  sequence?: number;
  isCancelled?: boolean;
}

const UID = /^([^-]+)-(.+)-([^-]+)@schedule-designer$/;

/** `key` is the output's, `id` tells its events apart, and `mark` is the design's. */
export function uidOf(key: string, id: string, mark: string): string {
  return `${key}-${id}-${mark}@schedule-designer`;
}

/** Undefined for another program's event. */
export function partsOfUid(uid: string): { key: string; id: string; mark: string } | undefined {
  const [, key, id, mark] = UID.exec(uid) ?? [];
  return key ? { key, id, mark } : undefined;
}

/** Keeps the events of two designs apart in one calendar. */
export function designMark({ design, system }: Model): string {
  let hash = 0x811c9dc5;
  for (const letter of `${design.name} ${system.span.from}`)
    hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}

export function crewName(model: Model, output: Output): string | undefined {
  return output.spans && portLabel(model, output);
}

export function titleOf(model: Model, output: Output): string {
  return crewName(model, output) ?? portInWords(model, output);
}

/** The system's date at a time in Unix microseconds. */
export function dateAt({ system: { clock } }: Model, time: number): Day {
  return clock.dayAt(clock.scale.fromUnix(time));
}

/** A shift is known by its date and its place on that date, so that it stays itself when its hours change. */
function shiftIds(model: Model, { output, occurrences: { starts } }: EventPlan): string[] {
  if (starts.length === 0) return [];
  const { clock } = model.system;
  let date = dateAt(model, starts[0]);
  const day = { from: clock.startOfDay(date), to: clock.startOfDay(date + 1) };
  let place = output.spans!(day).filter(
    ({ from }) => from >= day.from && wholeSeconds(clock.scale.toUnix(from)) < starts[0],
  ).length;
  return Array.from(starts, (start) => {
    // A clock that is set back across midnight must not start a date's count again.
    if (dateAt(model, start) > date) [date, place] = [dateAt(model, start), 0];
    return `${stamp(date * DAY).slice(0, 8)}.${++place}`;
  });
}

export function* entriesOf(model: Model, plan: EventPlan, range: Range): Generator<Entry> {
  const { output, occurrences, names } = plan;
  const { clock, span } = model.system;
  const [mark, title] = [designMark(model), titleOf(model, output)];
  // The series of a year's second half are not those of its first.
  const part = range.from === span.from ? '' : `.${stamp(clock.scale.toUnix(range.from))}Z`;
  for (const [index, series] of plan.series.entries()) {
    const uid = uidOf(output.key, `series${index + 1}${part}`, mark);
    yield { uid, summary: title, start: series.start, end: series.start + series.length, series };
  }
  const { starts, ends, isInSeries } = occurrences;
  const ids = output.spans && shiftIds(model, plan);
  for (let index = 0; index < starts.length; index++) {
    if (isInSeries[index] === IN_SERIES) continue;
    const uid = uidOf(output.key, ids?.[index] ?? `${stamp(starts[index])}Z`, mark);
    const summary = names?.[index] ? `${title}: ${names[index]}` : title;
    yield { uid, summary, start: starts[index], end: ends[index] };
  }
}
