import type { Model } from '../../engine/model/model';
import { integralOf } from '../../engine/signals/numbers';
import { timeOn } from '../../engine/signals/onOff';
import type { Signal } from '../../engine/signals/types';
import { refuse } from '../../engine/support/errors';
import { toDate, toDay } from '../../engine/time/calendar';
import { formatWall } from '../../engine/time/dateTimeText';
import { DAY, HOUR, MINUTE, SECOND, type Instant, type Wall } from '../../engine/time/units';
import { durationInWords, offsetInWords } from '../../engine/words/time';
import {
  DEFAULT_ENERGYPLUS_STEP,
  EXPORT_FORMATS,
  type Export,
  type ExportNote,
  type ExportScope,
} from '../export/exportFormats';
import { numberCell } from '../table/write/numberCell';
import { fileNameFor } from '../text/fileName';
import { textCell } from '../text/spreadsheetText';
import { idfObjects } from './idf';

function meanOf(signal: Signal, from: Instant, to: Instant): number {
  if (signal.kind === 'number') return integralOf(signal, from, to) / ((to - from) / SECOND);
  return signal.kind === 'onOff' ? timeOn(signal, from, to) / (to - from) : 0;
}

/** The year in which the range starts, on a clock that keeps 1 January's standard time: every day has 24 hours. */
export function exportEnergyPlus(
  model: Model,
  { outputs, range, step = DEFAULT_ENERGYPLUS_STEP }: ExportScope,
): Export {
  if (outputs.length === 0) refuse('', 'An EnergyPlus file needs at least one block.');
  if (step % MINUTE !== 0 || HOUR % step !== 0) {
    const steps = 'whole minutes that divide an hour, such as 10 min, 15 min or 1 h';
    refuse('', `EnergyPlus takes a step of ${steps}, not ${durationInWords(step)}.`);
  }
  const { clock, span } = model.system;
  const { year } = toDate(clock.dayAt(range.from));
  const [start, end] = [year, year + 1].map((each) => toDay(each, 1, 1) * DAY);
  const standardOffset = (wall: Wall): number =>
    clock.zone.standardStateAt(clock.scale.toUnix(clock.reaches(wall))).offset;
  const offset = standardOffset(start);
  const instantOf = (wall: Wall): Instant => clock.scale.fromUnix(wall - offset);

  function* rows(): Generator<string> {
    yield `${['standard time', ...outputs.map(({ key }) => textCell(key))].join(',')}\n`;
    for (let wall = start; wall < end; wall += step) {
      const [from, to] = [instantOf(wall), instantOf(wall + step)];
      yield `${formatWall(wall)},${outputs.map(({ signal }) => numberCell(meanOf(signal, from, to))).join(',')}\n`;
    }
  }

  const notes: ExportNote[] = [
    { message: `The rows are the year ${year} in standard time, ${offsetInWords(offset)}.` },
  ];
  const lastOffset = standardOffset(end - DAY);
  if (lastOffset !== offset)
    notes.push({
      message: `Standard time becomes ${offsetInWords(lastOffset)} in that year; the rows do not follow it.`,
    });
  if (span.from > clock.reaches(start) || span.to < clock.reaches(end))
    notes.push({
      message: "The design's span is not all of that year. Outside it, the rows hold what the blocks give there.",
    });
  if (end - start > 365 * DAY)
    notes.push({
      message: `${year} is a leap year. EnergyPlus skips 29 February unless the weather file observes leap years.`,
    });
  for (const { block, signal } of outputs)
    if (signal.kind === 'event') notes.push({ block, message: 'An event has no length, so its column is 0.' });

  const fileName = fileNameFor(model.design.name, EXPORT_FORMATS.energyplus.extension);
  const layout = { fileName, firstColumn: 2, hours: (end - start) / HOUR, minutesPerRow: step / MINUTE };
  const companion = {
    fileName: fileNameFor(model.design.name, 'idf'),
    about: `The IDF objects that read it as ${fileName}`,
    text: idfObjects(model, outputs, layout),
  };
  return { text: rows(), notes, fileName, companion };
}
