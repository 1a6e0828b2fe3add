import type { Model, Output } from '../../../engine/model/model';
import { portLabel } from '../../../engine/model/outputLabel';
import { portInWords } from '../../../engine/model/portWords';
import { refuseTooManyInAll } from '../../../engine/support/limits';
import { HOUR, MINUTE, SECOND, type Micros, type Range, type Wall } from '../../../engine/time/units';
import type { Zone } from '../../../engine/time/zone';
import type { Export, ExportNote, ExportScope } from '../../export/exportFormats';
import { emptyWindowNotes } from '../../export/emptyWindows';
import { isLargerThan, notesOnReopening } from '../../export/size';
import { fileNameFor } from '../../text/fileName';
import { countOccurrences, planEvents, type EventPlan } from './events';
import { contentLine, contentLines, escapeText, stamp } from './lines';
import { timeZoneLines } from './timeZone';

type ZoneUses = Map<Zone, Range & { id: string }>;

/** Some readers drop an occurrence that falls on UNTIL itself. The next is about a day later at least. */
const UNTIL_SLACK = 3 * HOUR;
const LARGEST_IMPORT = 1_000_000;

/** In hours at most, since a day in a duration follows the wall clock. */
function durationText(length: Micros): string {
  const [hours, minutes, seconds] = [
    Math.floor(length / HOUR),
    Math.floor(length / MINUTE) % 60,
    (length / SECOND) % 60,
  ];
  return `PT${hours ? `${hours}H` : ''}${minutes || (hours && seconds) ? `${minutes}M` : ''}${seconds ? `${seconds}S` : ''}`;
}

/** Keeps the events of two designs apart in one calendar, while a second import of one design updates its own. */
function designMark({ design, system }: Model): string {
  let hash = 0x811c9dc5;
  for (const letter of `${design.name} ${system.span.from}`)
    hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}

function zonesUsed(plans: readonly EventPlan[]): ZoneUses {
  const uses: ZoneUses = new Map();
  for (const { zone, first, until, length } of plans.flatMap(({ series }) => series)) {
    if (!zone) continue;
    // Readers put their own data in place of a zone whose name they know, so only database zones go by name.
    const id = zone.form === 'database' ? zone.name : `Schedule-Designer-${uses.size + 1}`;
    const use = uses.get(zone) ?? { id, from: first, to: until };
    uses.set(zone, { id: use.id, from: Math.min(use.from, first), to: Math.max(use.to, until + length) });
  }
  return uses;
}

function crewName(model: Model, output: Output): string | undefined {
  return output.spans && portLabel(model, output);
}

/** Beside a rota's crews, "anyone at work" would only repeat them. */
function calendarOutputs(chosen: readonly Output[]): Output[] {
  const withSpans = new Set(chosen.filter(({ spans }) => spans).map(({ block }) => block));
  return chosen.filter(({ signal, block, spans }) => signal.kind !== 'number' && (spans || !withSpans.has(block)));
}

function* eventLines(
  model: Model,
  { output, occurrences, series, names }: EventPlan,
  zones: ZoneUses,
): Generator<string> {
  const { clock, span } = model.system;
  const mark = designMark(model);
  // The design's start stands in for the time of writing, so that the same design gives the same bytes.
  const written = contentLine(`DTSTAMP:${stamp(clock.scale.toUnix(span.from))}Z`);
  const title = crewName(model, output) ?? portInWords(model, output);
  const summaryOf = (text: string): string => contentLine(`SUMMARY:${escapeText(text)}`);
  const summary = summaryOf(title);
  const begin = (id: string, name?: string): string =>
    contentLines('BEGIN:VEVENT', `UID:${output.key}-${id}-${mark}@schedule-designer`) +
    written +
    (name ? summaryOf(`${title}: ${name}`) : summary);

  for (const [index, { rule, zone, first, until, length, exceptions }] of series.entries()) {
    const time = (wall: Wall): string => (zone ? `;TZID=${zones.get(zone)!.id}:${stamp(wall)}` : `:${stamp(wall)}Z`);
    yield begin(`series${index + 1}`) + contentLine(`DTSTART${time(first)}`);
    if (length > 0) yield contentLine(`DURATION:${durationText(length)}`);
    yield contentLine(`RRULE:${rule};UNTIL=${stamp(until + UNTIL_SLACK)}Z`);
    for (const wall of exceptions) yield contentLine(`EXDATE${time(wall)}`);
    yield 'END:VEVENT\r\n';
  }
  const { starts, ends, isInSeries } = occurrences;
  for (let index = 0; index < starts.length; index++) {
    if (isInSeries[index]) continue;
    const start = `${stamp(starts[index])}Z`;
    const end = ends[index] > starts[index] ? `DTEND:${stamp(ends[index])}Z\r\n` : '';
    yield `${begin(start, names?.[index])}DTSTART:${start}\r\n${end}END:VEVENT\r\n`;
  }
}

export function exportCalendar(model: Model, { blocks, outputs: chosen, range }: ExportScope): Export {
  const outputs = calendarOutputs(chosen);
  const crew = chosen.length === 1 ? crewName(model, chosen[0]) : undefined;
  const name = crew ?? model.design.name;
  refuseTooManyInAll(outputs, (output, room) => countOccurrences(output, range, room));
  const plans = outputs.map((output) => planEvents(model, output, range));
  const zones = zonesUsed(plans);

  function* lines(): Generator<string> {
    yield contentLines('BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Schedule Designer//EN', 'CALSCALE:GREGORIAN');
    if (name) yield contentLine(`X-WR-CALNAME:${escapeText(String(name))}`);
    for (const [zone, use] of zones) yield* timeZoneLines(use.id, zone, use);
    for (const plan of plans) yield* eventLines(model, plan, zones);
    yield contentLine('END:VCALENDAR');
  }

  const notes: ExportNote[] = plans.flatMap(({ output, notes }) =>
    notes.map((message) => ({ block: output.block, message })),
  );
  notes.push(...emptyWindowNotes(blocks, range, 'is an event without a length'));
  if (plans.every(({ occurrences }) => occurrences.starts.length === 0))
    notes.push({ message: 'Nothing happens in this range, so the calendar is empty.' });
  if (isLargerThan(lines(), LARGEST_IMPORT))
    notes.push({
      message:
        'The file is larger than 1 MB, which Google Calendar may refuse. Choose a shorter range or fewer blocks.',
    });
  return { text: lines(), notes: [...notes, ...notesOnReopening(lines())], fileName: crew && fileNameFor(crew, 'ics') };
}
