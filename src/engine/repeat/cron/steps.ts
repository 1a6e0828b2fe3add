// Steps that do not go round evenly, such as 7 in the minutes.
import type { Cron } from './cron';
import { awsFields } from './aws';
import { HOURS, MINUTES, MONTH_DAYS, MONTHS, SECONDS, splitFields, weekdayField, type Field } from './fields';
import { splitParts } from './systemd';

export interface UnevenStep {
  written: string;
  step: number;
  unit: string;
  /** What it starts again with. */
  cycle: string;
  /** From the last value to the next first one, where that is always the same. */
  gap?: number;
}

const STEP = /^(?:\*|\d*|(\d+)(?:-|\.\.)(\d+))\/(\d+)$/;

/** Second, minute, hour, date, month and weekday, as they are written. */
function writtenFields(text: string, { dialect }: Cron): string[] {
  if (dialect === 'aws') return ['', ...awsFields(text)];
  if (dialect === 'quartz' || dialect === 'spring') return splitFields(text, dialect);
  if (dialect !== 'systemd') return ['', ...splitFields(text, dialect)];
  const { date = '*-*', time = '0:0' } = splitParts(text);
  const [hour, minute, second = ''] = time.split(':');
  const [month, day] = date.includes('~') ? [] : date.split('-').slice(-2);
  return [second, minute, hour, day, month];
}

export function unevenSteps(text: string, cron: Cron): UnevenStep[] {
  const fields: [Field, string, string, (number[] | undefined)?][] = [
    [SECONDS, 'second', 'minute', cron.seconds],
    [MINUTES, 'minute', 'hour', cron.minutes],
    [HOURS, 'hour', 'day', cron.hours],
    [MONTH_DAYS, 'day', 'month'],
    [MONTHS, 'month', 'year', cron.months],
    [weekdayField(0, 6), 'day', 'week'],
  ];
  const texts = writtenFields(text.trim(), cron);
  return fields.flatMap(([{ low, high }, unit, cycle, values], index): UnevenStep[] => {
    const written = texts[index] ?? '';
    const [, from, to, stride] = STEP.exec(written) ?? [];
    const step = Number(stride);
    // A range that leaves part of the field out has its gap on purpose.
    if (!(step > 1) || (to !== undefined && (Number(to) < high || Number(from) >= low + step))) return [];
    // Within a single minute or hour, it never goes round.
    if (index < 2 && fields[index + 1][3]!.length === 1 && values!.length > 1) return [];
    const gap = values && values[0] + high - low + 1 - values.at(-1)!;
    return gap === step || (cycle === 'week' && step === 7) ? [] : [{ written, step, unit, cycle, gap }];
  });
}
