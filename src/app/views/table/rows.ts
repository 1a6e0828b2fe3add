import { isAlarm } from '../../../engine/blocks/registry';
import { isTrouble } from '../../../engine/model/isTrouble';
import type { Model } from '../../../engine/model/model';
import { outputTitle, outputUnit } from '../../../engine/model/outputLabel';
import type { Listing, NumberSummary } from '../../../engine/queries/table/listing';
import type { Clock } from '../../../engine/time/clock';
import { formatWall } from '../../../engine/time/dateTimeText';
import { SECOND, type Instant } from '../../../engine/time/units';
import { durationInWords } from '../../../engine/words/time';
import { quantityInWords } from '../../../engine/words/value';
import { textCell } from '../../../formats/text/spreadsheetText';

/** A listing, with what is needed to put its rows into words. */
export interface Table {
  listing: Listing;
  model: Model;
  /** The clock of the local times. */
  clock: Clock;
}

export interface Row {
  block: string;
  label: string;
  start: Instant;
  end: Instant;
  notes: string[];
  isClockTrouble: boolean;
  /** Then `end` is only where the listing stops. */
  isEndless?: boolean;
}

export function rowCount({ starts, numbers }: Listing): number {
  return starts.length + numbers.length;
}

function nameOf(model: Model, key: string): Pick<Row, 'block' | 'label'> {
  // The listing can be older than the model.
  const output = model.outputs.get(key);
  return output ? { block: output.block, label: outputTitle(model, output) } : { block: key, label: key };
}

function numbersInWords(model: Model, { output: key, first, last, low, high }: NumberSummary): string {
  const output = model.outputs.get(key);
  const inWords = (value: number): string => quantityInWords(value, output && outputUnit(model, output));
  if (low === high) return `${inWords(low)} throughout`;
  const [lowest, highest, atStart, atEnd] = [low, high, first, last].map(inWords);
  return `Between ${lowest} and ${highest}; starts at ${atStart}, ends at ${atEnd}`;
}

function crossingInWords(clock: Clock, start: Instant, end: Instant): string | undefined {
  const change = clock.nextChange(start);
  if (!change || change.at >= end) return undefined;
  if ((clock.nextChange(change.at)?.at ?? end) < end) return 'Crosses several clock changes';
  return `Crosses a change: clocks go ${change.shift > 0 ? 'forward' : 'back'} ${durationInWords(Math.abs(change.shift))}`;
}

/** The windows and triggers come first, then a line for each number signal. */
export function rowAt({ listing, model, clock }: Table, index: number): Row {
  const { from, to, starts, ends, owners, sources, numbers } = listing;
  if (index >= starts.length) {
    const summary = numbers[index - starts.length];
    const notes = [numbersInWords(model, summary)];
    return { ...nameOf(model, summary.output), start: from, end: to, notes, isClockTrouble: false };
  }
  const [start, end, source] = [starts[index], ends[index], sources[owners[index]]];
  const name = nameOf(model, source.output);
  const block = model.blockById.get(name.block);
  const ownClock = block?.clock ?? clock;
  const incident = source.notes.get(start);
  const crossing = crossingInWords(ownClock, start, end) ?? crossingInWords(clock, start, end);
  const isCut = (start === from && source.isCutAtStart) || (end === to && source.isCutAtEnd);
  const isEndless = start === source.endlessFrom;
  const notes = [
    block && isAlarm(block) && 'The check fails',
    incident?.words,
    crossing,
    isCut && 'Cut by the range',
    isEndless && 'No end',
    start === end && 'Trigger',
  ];
  return {
    ...name,
    start,
    end,
    isEndless,
    notes: notes.filter((note) => typeof note === 'string'),
    isClockTrouble:
      (crossing !== undefined && isTrouble(block, 'window-crosses-change')) || incident?.isClockTrouble === true,
  };
}

/** "2026-03-29 01:30:00", which spreadsheets read as a date and time. */
function plainTime({ scale }: Clock, at: Instant, wall: number): string {
  return formatWall(wall, { withSeconds: true, isLeapSecond: scale.isLeapSecond(at) }).replace('T', ' ');
}

export function plainUtc(clock: Clock, at: Instant): string {
  return plainTime(clock, at, clock.scale.toUnix(at));
}

const tabCell = (text: string): string => textCell(text, /\t/);

export const SPREADSHEET_HEADER =
  'Block\tStart\tStart zone\tEnd\tEnd zone\tLength (s)\tStart (UTC)\tEnd (UTC)\tStart (s)\tEnd (s)\tNotes';

/** A row as tab-separated cells. */
export function spreadsheetLine(table: Table, index: number): string {
  const { clock, model } = table;
  const { label, start, end, notes } = rowAt(table, index);
  const local = (at: Instant): string =>
    `${plainTime(clock, at, clock.wallAt(at))}\t${tabCell(clock.stateAt(at).abbreviation)}`;
  return [
    tabCell(label),
    local(start),
    local(end),
    (end - start) / SECOND,
    plainUtc(clock, start),
    plainUtc(clock, end),
    model.system.toSeconds(start),
    model.system.toSeconds(end),
    tabCell(notes.join('; ')),
  ].join('\t');
}
