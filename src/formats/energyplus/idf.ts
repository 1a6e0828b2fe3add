import type { Model, Output } from '../../engine/model/model';
import { outputLabel } from '../../engine/model/outputLabel';

export interface FileLayout {
  fileName: string;
  /** Counted from 1. */
  firstColumn: number;
  hours: number;
  minutesPerRow: number;
}

type IdfField = [value: string | number, comment: string];

/** EnergyPlus takes 100 bytes, and a number may follow. */
const LONGEST_NAME = 90;
const COMMENT_COLUMN = 36;
/** Named so that they do not clash with the "Fraction" that most models have. */
const FRACTION = 'Schedule Designer Fraction';
const ANY_NUMBER = 'Schedule Designer Any Number';

function idfObject(type: string, fields: readonly IdfField[]): string {
  const lines = fields.map(([value, comment], index) => {
    const field = `  ${value}${index === fields.length - 1 ? ';' : ','}`;
    return `${field.padEnd(COMMENT_COLUMN)} !- ${comment}\n`;
  });
  return `${type},\n${lines.join('')}`;
}

/** Commas, semicolons and "!" are the syntax, and there is no way to escape them. */
function idfName(label: string): string {
  const plain = label
    .replaceAll(' · ', ' ')
    .replace(/[,;!\s\p{Cc}]+/gu, ' ')
    .trim();
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(LONGEST_NAME));
  return plain.slice(0, read).trim();
}

/** Names must differ in more than letter case. */
function scheduleNames(model: Model, outputs: readonly Output[]): string[] {
  const taken = new Set<string>();
  return outputs.map((output) => {
    const wanted = idfName(outputLabel(model, output)) || idfName(output.key);
    let name = wanted;
    for (let nth = 2; taken.has(name.toUpperCase()); nth++) name = `${wanted} ${nth}`;
    taken.add(name.toUpperCase());
    return name;
  });
}

function typeLimits(name: string): string {
  const [low, high] = name === FRACTION ? [0, 1] : ['', ''];
  return idfObject('ScheduleTypeLimits', [
    [name, 'Name'],
    [low, 'Lower Limit Value'],
    [high, 'Upper Limit Value'],
    ['Continuous', 'Numeric Type'],
  ]);
}

/** A `Schedule:File` for each output, after the type limits that they name. */
export function idfObjects(model: Model, outputs: readonly Output[], layout: FileLayout): string {
  const limits = outputs.map(({ signal }) => (signal.kind === 'number' ? ANY_NUMBER : FRACTION));
  const schedules = scheduleNames(model, outputs).map((name, index) =>
    idfObject('Schedule:File', [
      [name, 'Name'],
      [limits[index], 'Schedule Type Limits Name'],
      [layout.fileName, 'File Name'],
      [layout.firstColumn + index, 'Column Number'],
      [1, 'Rows to Skip at Top'],
      [layout.hours, 'Number of Hours of Data'],
      ['Comma', 'Column Separator'],
      // With No a timestep takes its last row alone, and with Yes the mean of its rows. None is longer than an hour.
      [layout.minutesPerRow < 60 ? 'Yes' : 'No', 'Interpolate to Timestep'],
      [layout.minutesPerRow, 'Minutes per Item'],
      // The rows hold the clock changes already.
      ['No', 'Adjust Schedule for Daylight Savings'],
    ]),
  );
  return [...[...new Set(limits)].map(typeLimits), ...schedules].join('\n');
}
