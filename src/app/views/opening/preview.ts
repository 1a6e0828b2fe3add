// What is understood of a file, beside the lines that it came from. It is worked out in a worker.
import type { Finding } from '../../../engine/design/finding';
import type { Design } from '../../../engine/design/types';
import { compile, compileStrictly } from '../../../engine/model/compile';
import { findingsOf } from '../../../engine/model/findings';
import { messageOf } from '../../../engine/support/messageOf';
import type { Wording } from '../../../engine/words/time';
import { likelyUseOfCalendar } from '../../../formats/icalendar/read/likelyUse';
import type { Content, KindName } from '../../../formats/fileKinds';
import { NeedsOption, type Reading, type ReadNote, type ReadOptions } from '../../../formats/reading/reading';
import { decodeAs, READERS } from '../../../formats/readSchedules';
import { doubtInWords } from '../../../formats/text/decodeFile';

export interface Request extends ReadOptions {
  kind: KindName;
  encoding?: string;
  /** A date: the start for what has none, unless `start` is given. */
  today?: string;
}

export type CalendarUse = ReturnType<typeof likelyUseOfCalendar>;

export interface Row {
  line: number;
  /** The text from there on, cut short where it is long. */
  source: string[];
  blocks: { id: string; findings: Finding[] }[];
  notes: ReadNote[];
}

export interface Preview {
  encoding?: string;
  encodingDoubt?: string;
  /** Set for a calendar. */
  likelyUse?: CalendarUse;
  /** Why a zone is needed. Until one is given, `design` is in UTC and only there to be shown. */
  zoneQuestion?: string;
  /** What was assumed for want of a zone. It opens all the same. */
  zoneDoubt?: string;
  /** The models to choose from, while none is chosen. */
  classes?: readonly string[];
  refusal?: string;
  design?: Design;
  rows: Row[];
  /** On the file as a whole. */
  notes: string[];
}

const MOST_LINES = 60;
const LONGEST_LINE = 400;

function forDisplay(lines: readonly string[]): string[] {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return lines
    .map((line) => line.slice(indent))
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line));
}

function rowsOf(text: string, { sources, notes }: Reading, findings: readonly Finding[]): Row[] {
  const lines = text.split('\n');
  const rows = new Map<number, Row>();
  function rowAt(first: number, last = first): Row {
    const row = rows.get(first) ?? { line: first, source: [], blocks: [], notes: [] };
    const source = lines.slice(first - 1, Math.min(last, first - 1 + MOST_LINES));
    if (source.length > row.source.length) row.source = forDisplay(source);
    rows.set(first, row);
    return row;
  }
  const found = new Map([...sources.keys()].map((id): [string, Finding[]] => [id, []]));
  for (const finding of findings) found.get(finding.block ?? '')?.push(finding);
  for (const [id, { first, last }] of sources) rowAt(first, last).blocks.push({ id, findings: found.get(id)! });
  for (const note of notes) if (note.line !== undefined) rowAt(note.line).notes.push(note);
  return [...rows.values()].sort((a, b) => a.line - b.line);
}

/** From today, as a new design starts. What has nothing in the year ahead keeps its reader's own start. */
function readFromToday(text: string, request: Request): Reading {
  const { kind, today, start } = request;
  // SCALE bytes start at their first trigger.
  if (today === undefined || start !== undefined || kind === 'scale') return READERS[kind](text, request);
  const readFrom = (time: string): Reading => READERS[kind](text, { ...request, start: `${today}T${time}` });
  let reading: Reading;
  try {
    reading = readFrom('00:00');
  } catch (error) {
    if (error instanceof NeedsOption) throw error;
    // Some zones change their clocks at midnight. Any other fault is thrown again.
    reading = readFrom('01:00');
  }
  if (!String(reading.design.system.startDateTime).startsWith(today)) return reading;
  const { blocks, system } = compile(reading.design);
  const triggers = blocks.flatMap(({ schedule }) => schedule?.triggers ?? []);
  if (kind === 'calendar' && triggers.every((one) => one.next(system.span.from) >= system.span.to))
    return READERS[kind](text, request);
  const note: ReadNote = { kind: 'note', message: 'The file has no start, so the design starts today.' };
  return { ...reading, notes: [note, ...reading.notes] };
}

/** The readers speak of a file. */
function asPasted(preview: Preview): Preview {
  const reword = (message: string): string =>
    message.replace(/^The file /, 'The text ').replace(/ in this file\.$/, ' in this text.');
  const { zoneQuestion, refusal, notes } = preview;
  return {
    ...preview,
    zoneQuestion: zoneQuestion && reword(zoneQuestion),
    refusal: refusal && reword(refusal),
    notes: notes.map(reword),
  };
}

function read(text: string, request: Request, wording: Wording): Partial<Preview> {
  try {
    const reading = readFromToday(text, request);
    const { design, notes } = reading;
    const findings = findingsOf(compileStrictly(design), undefined, wording);
    const general = notes.filter(({ line }) => line === undefined).map(({ message }) => message);
    return { design, rows: rowsOf(text, reading, findings), notes: general, zoneDoubt: reading.zoneDoubt };
  } catch (error) {
    if (!(error instanceof NeedsOption)) throw error;
    if (error.option === 'className') return { classes: error.choices };
    // The names and rules can be shown meanwhile, but nothing that depends on the zone.
    const reading = readFromToday(text, { ...request, timezone: 'UTC' });
    const notes = reading.notes.filter(({ kind }) => kind === 'left out');
    return { zoneQuestion: error.message, design: reading.design, rows: rowsOf(text, { ...reading, notes }, []) };
  }
}

/** A refused file keeps its encoding and likely use, as another choice may mend it. */
export function previewOf(content: Content, request: Request, wording: Wording): Preview {
  const preview: Preview = { rows: [], notes: [] };
  try {
    const { text, ...file } = decodeAs(request.kind, content, request.encoding);
    preview.encoding = file.encoding;
    preview.encodingDoubt = file.doubt && `Line ${file.doubt.line}: ${doubtInWords(file)}`;
    if (request.kind === 'calendar') preview.likelyUse = likelyUseOfCalendar(text, request.fileName);
    Object.assign(preview, read(text, request, wording));
  } catch (error) {
    preview.refusal = messageOf(error);
  }
  return typeof content === 'string' ? asPasted(preview) : preview;
}

export function designOf(content: Content, request: Request): Design {
  return READERS[request.kind](decodeAs(request.kind, content, request.encoding).text, request).design;
}
