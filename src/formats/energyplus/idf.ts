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
/** EnergyPlus has these schedules itself, and stops at a name that it meets twice. */
const BUILT_IN = ['CONSTANT-0.0', 'CONSTANT-1.0'];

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
  const taken = new Set(BUILT_IN);
  return outputs.map((output) => {
    const wanted = idfName(outputLabel(model, output)) || idfName(output.key);
    let name = wanted;
    for (let nth = 2; taken.has(name.toUpperCase()); nth++) name = `${wanted} ${nth}`;
    taken.add(name.toUpperCase());
    return name;
  });
}

/** Named after the file, to clash neither with the "Fraction" that most models have nor with another export's. */
function limitsName(isFraction: boolean, { fileName }: FileLayout): string {
  return idfName(`${isFraction ? 'Fraction' : 'Any Number'} in ${fileName}`);
}

function typeLimits(isFraction: boolean, layout: FileLayout): string {
  const [low, high] = isFraction ? [0, 1] : ['', ''];
  return idfObject('ScheduleTypeLimits', [
    [limitsName(isFraction, layout), 'Name'],
    [low, 'Lower Limit Value'],
    [high, 'Upper Limit Value'],
    ['Continuous', 'Numeric Type'],
  ]);
}

/** A `Schedule:File` for each output, after the type limits that they name. */
export function idfObjects(model: Model, outputs: readonly Output[], layout: FileLayout): string {
  const areFractions = outputs.map(({ signal }) => signal.kind !== 'number');
  const schedules = scheduleNames(model, outputs).map((name, index) =>
    idfObject('Schedule:File', [
      [name, 'Name'],
      [limitsName(areFractions[index], layout), 'Schedule Type Limits Name'],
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
  const limits = [...new Set(areFractions)].map((isFraction) => typeLimits(isFraction, layout));
  return [...limits, ...schedules].join('\n');
}
