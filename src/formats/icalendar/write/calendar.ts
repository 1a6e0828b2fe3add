import type { Model, Output } from '../../../engine/model/model';
import { refuseTooManyInAll } from '../../../engine/support/limits';
import { HOUR, MINUTE, SECOND, type Micros, type Range, type Wall } from '../../../engine/time/units';
import type { Zone } from '../../../engine/time/zone';
import type { Export, ExportNote, ExportScope } from '../../export/exportFormats';
import { emptyWindowNotes } from '../../export/emptyWindows';
import { isLargerThan, notesOnReopening } from '../../export/size';
import { fileNameFor } from '../../text/fileName';
import { crewName, entriesOf, type Entry } from './entries';
import { countOccurrences, planEvents } from './events';
import { contentLine, contentLines, escapeText, stamp } from './lines';
import type { Series } from './series';
import { timeZoneLines } from './timeZone';
import { planUpdate } from './update';

type ZoneUses = Map<Zone, Range & { id: string }>;

/** Some readers drop an occurrence that falls on UNTIL itself. The next is about a day later at least. */
const UNTIL_SLACK = 3 * HOUR;
/** Only a series that is carried over from the first release's export has such a rule. */
const WITHIN_DAY = /HOUR|MINUTE|SECOND/;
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

function zonesUsed(series: readonly Series[]): ZoneUses {
  const uses: ZoneUses = new Map();
  for (const { zone, first, until, length } of series) {
    if (!zone) continue;
    // Readers put their own data in place of a zone whose name they know, so only database zones go by name.
    const id = zone.form === 'database' ? zone.name : `Schedule-Designer-${uses.size + 1}`;
    const use = uses.get(zone) ?? { id, from: first, to: until };
    uses.set(zone, { id: use.id, from: Math.min(use.from, first), to: Math.max(use.to, until + length) });
  }
  return uses;
}

/** Beside a rota's crews, "anyone at work" would only repeat them. */
function calendarOutputs(chosen: readonly Output[]): Output[] {
  const withSpans = new Set(chosen.filter(({ spans }) => spans).map(({ block }) => block));
  return chosen.filter(({ signal, block, spans }) => signal.kind !== 'number' && (spans || !withSpans.has(block)));
}

function seriesLines({ rule, zone, first, until, length, exceptions }: Series, zones: ZoneUses): string {
  const time = (wall: Wall): string => (zone ? `;TZID=${zones.get(zone)!.id}:${stamp(wall)}` : `:${stamp(wall)}Z`);
  return (
    contentLines(
      `DTSTART${time(first)}`,
      ...(length > 0 ? [`DURATION:${durationText(length)}`] : []),
      `RRULE:${rule};UNTIL=${stamp(until + (WITHIN_DAY.test(rule) ? 0 : UNTIL_SLACK))}Z`,
    ) + exceptions.map((wall) => contentLine(`EXDATE${time(wall)}`)).join('')
  );
}

function* eventLines({ system: { clock, span } }: Model, entries: Iterable<Entry>, zones: ZoneUses): Generator<string> {
  // The design's start stands in for the time of writing, so that the same design gives the same bytes.
  const revisionLines = (sequence: number): string =>
    `DTSTAMP:${stamp(clock.scale.toUnix(span.from) + sequence * SECOND)}Z\r\n${sequence ? `SEQUENCE:${sequence}\r\n` : ''}`;
  const unrevised = revisionLines(0);
  for (const { uid, summary, start, end, series, sequence, isCancelled } of entries) {
    yield `BEGIN:VEVENT\r\n${contentLine(`UID:${uid}`)}${sequence ? revisionLines(sequence) : unrevised}`;
    if (isCancelled) yield 'STATUS:CANCELLED\r\n';
    yield contentLine(`SUMMARY:${escapeText(summary)}`);
    if (series) yield seriesLines(series, zones);
    else yield `DTSTART:${stamp(start)}Z\r\n${end > start ? `DTEND:${stamp(end)}Z\r\n` : ''}`;
    yield 'END:VEVENT\r\n';
  }
}

export function exportCalendar(model: Model, scope: ExportScope): Export {
  const { blocks, outputs: chosen, range, updates } = scope;
  const outputs = calendarOutputs(chosen);
  const crew = chosen.length === 1 ? crewName(model, chosen[0]) : undefined;
  const name = crew ?? model.design.name;
  refuseTooManyInAll(outputs, (output, room) => countOccurrences(output, range, room));
  const update = updates?.length ? planUpdate(model, outputs, scope) : undefined;
  const plans = update?.plans ?? outputs.map((output) => planEvents(model, output, range));
  const zones = zonesUsed((update?.entries ?? plans).flatMap(({ series }) => series ?? []));

  function* lines(): Generator<string> {
    yield contentLines('BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Schedule Designer//EN', 'CALSCALE:GREGORIAN');
    if (name) yield contentLine(`X-WR-CALNAME:${escapeText(String(name))}`);
    for (const [zone, use] of zones) yield* timeZoneLines(use.id, zone, use);
    if (update) yield* eventLines(model, update.entries, zones);
    else for (const plan of plans) yield* eventLines(model, entriesOf(model, plan, range), zones);
    yield contentLine('END:VCALENDAR');
  }

  const notes: ExportNote[] = plans.flatMap(({ output, notes }) =>
    notes.map((message) => ({ block: output.block, message })),
  );
  notes.unshift(...(update?.notes ?? []));
  notes.push(...emptyWindowNotes(blocks, range, 'is an event without a length'));
  if (!update?.entries.length && plans.every(({ occurrences }) => occurrences.starts.length === 0))
    notes.push({ message: 'Nothing happens in this range, so the calendar is empty.' });
  if (isLargerThan(lines(), LARGEST_IMPORT))
    notes.push({
      message:
        'The file is larger than 1 MB, which Google Calendar may refuse. Choose a shorter range or fewer blocks.',
    });
  return { text: lines(), notes: [...notes, ...notesOnReopening(lines())], fileName: crew && fileNameFor(crew, 'ics') };
}
