// An expression moved by whole hours, with all else as its author wrote it.
import { attempt } from '../../support/attempt';
import { sortedSet } from '../../support/sorted';
import { pad } from '../../support/text';
import { mod } from '../../time/units';
import type { Cron, Dialect } from './cron';
import { splitFields } from './fields';
import { parseCron, zoneOfCron } from './parse';
import { splitParts } from './systemd';
import { listed, stepOf } from './writing';

/** The text before the hours, the hours, and the text after them. A macro is spelt out. */
function aroundHours(text: string, dialect: Dialect): string[] {
  if (dialect !== 'systemd') {
    const fields = text.startsWith('@') ? splitFields(text, dialect).join(' ') : text;
    const hasSeconds = dialect === 'quartz' || dialect === 'spring';
    return (hasSeconds ? /^(\S+\s+\S+\s+)(\S+)(.*)$/s : /^(\S+\s+)(\S+)(.*)$/s).exec(fields)!.slice(1);
  }
  const { weekdays, date, time = '00:00' } = splitParts(text);
  const whole = [weekdays, date, time, zoneOfCron(text, dialect)].filter(Boolean).join(' ');
  return /^(.*?)([^\s:]+)(:.*)$/s.exec(text.includes(':') ? text : whole)!.slice(1);
}

/** Whether the shift takes one of its times to another date. */
export function passesMidnight({ hours }: Cron, shift: number): boolean {
  return hours[0] + shift < 0 || hours.at(-1)! + shift > 23;
}

/** Undefined if the job would then run on other days, or if its hour is left to chance. */
export function shiftHours(text: string, cron: Cron, shift: number): string | undefined {
  const { dialect, years, months, monthDays, nearWeekdays, weekdays } = cron;
  if (shift === 0) return text;
  if (passesMidnight(cron, shift) && (years ?? months ?? monthDays ?? nearWeekdays ?? weekdays)) return undefined;
  const [before, written, after] = aroundHours(text.trim(), dialect);
  if (written.includes('~')) return undefined;
  const hours = sortedSet(cron.hours.map((hour) => mod(hour + shift, 24)));
  const joint = dialect === 'systemd' ? '..' : '-';
  const step = stepOf(hours) ?? 1;
  const spellings = [
    written.replace(/(?<![/\d])\d+/g, (hour) =>
      pad(mod(Number(hour) + shift, 24), /^0\d/.test(hour) || dialect === 'systemd' ? hour.length : 1),
    ),
    ...(step > 1 && hours.length > 3 ? [`${hours[0]}${joint}${hours.at(-1)}/${step}`] : []),
    listed(hours, joint, String),
  ];
  return spellings
    .map((spelling) => before + spelling + after)
    .find((moved) => {
      const meaning = attempt(() => parseCron(moved, dialect));
      return meaning && 'hours' in meaning && meaning.hours.join() === hours.join();
    });
}
