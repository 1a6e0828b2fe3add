import { zoneOfCron } from '../../engine/repeat/cron/parse';
import { splitZone } from '../../engine/repeat/cron/systemd';
import { nearest, quote } from '../../engine/support/text';
import { databaseZone } from '../../engine/time/tzdb';
import type { Lines, ReadOptions } from '../reading/reading';
import { baseName, JobList, linesOf, type JobReading } from './jobs';

interface Setting {
  section?: string;
  key: string;
  value: string;
  lines: Lines;
}

interface Unit {
  /** Of its file, without ".timer". */
  name?: string;
  settings: Setting[];
}

/** What the timers that are not by the calendar count from. */
const MONOTONIC = new Map([
  ['OnActiveSec', 'the start of the timer'],
  ['OnBootSec', 'boot'],
  ['OnStartupSec', 'the start of systemd'],
  ['OnUnitActiveSec', 'the last start of the job'],
  ['OnUnitInactiveSec', 'the last end of the job'],
]);
const EFFECTS = new Map([
  ['RandomizedDelaySec', 'delays each run by chance, up to that long'],
  ['RandomizedOffsetSec', 'shifts all runs by chance, up to that long'],
  ['AccuracySec', 'lets each run start up to that much later'],
  ['Persistent', 'makes up for a run that was missed while the host was off'],
  ['OnClockChange', 'also runs the job when the clock is set'],
  ['OnTimezoneChange', 'also runs the job when the host’s zone is changed'],
  ['DeferReactivation', 'drops the runs that fall due while the job is running'],
]);
const KEYS = [
  'OnCalendar',
  'Unit',
  'FixedRandomDelay',
  'WakeSystem',
  'RemainAfterElapse',
  ...MONOTONIC.keys(),
  ...EFFECTS.keys(),
];
const OFF = /^(0|no?|f(alse)?|off|)$/i;
/** `systemctl cat` writes each file's path above it. A drop-in goes on with the timer before it. */
const FILE_HEADING = /^# \/\S*\/([^/\s]+)\.timer$/;

const WORDS = {
  hostZone: 'systemd runs a timer in the zone of its host.',
  nothing: 'There is no OnCalendar= under [Timer] in this file.',
};

function readUnits(text: string, fileName: string | undefined, list: JobList): Unit[] {
  const units: Unit[] = [{ name: /^(.+)\.timer$/.exec(baseName(fileName ?? ''))?.[1], settings: [] }];
  let section: string | undefined;
  let open: { text: string; first: number } | undefined;
  for (const [index, written] of [...linesOf(text), ''].entries()) {
    const content = written.trim();
    const heading = FILE_HEADING.exec(content)?.[1];
    if (heading) units.push({ name: heading, settings: [] });
    if (/^[#;]/.test(content)) continue;
    const { text: before, first } = open ?? { text: '', first: index + 1 };
    open = content.endsWith('\\') ? { text: `${before}${content.slice(0, -1)} `, first } : undefined;
    const whole = open ? '' : (before + content).trim();
    const equals = whole.indexOf('=');
    if (/^\[.*\]$/.test(whole)) section = whole.slice(1, -1);
    else if (equals > 0) {
      const [key, value] = [whole.slice(0, equals).trim(), whole.slice(equals + 1).trim()];
      units.at(-1)!.settings.push({ section, key, value, lines: { first, last: index + 1 } });
    } else if (whole) list.leaveOut(first, `${quote(whole)} is neither a section nor a setting.`);
  }
  return units;
}

function isTrigger({ key }: Setting): boolean {
  return key === 'OnCalendar' || MONOTONIC.has(key);
}

/** A pasted line with no section at all is taken as the timer's. */
function isOfTimer({ section }: Setting): boolean {
  return section === 'Timer' || section === undefined;
}

function noteSetting(setting: Setting, list: JobList): void {
  const { section, key, value, lines } = setting;
  if (!isOfTimer(setting)) {
    if (isTrigger(setting)) list.refuse(lines.first, `${key}= counts only under [Timer], not under ${quote(section)}.`);
    else if (/^(Condition|Assert)[A-Za-z]{1,30}$/.test(key))
      list.leaveOut(lines.first, `${key}= may keep the timer from running.`);
  } else if (!KEYS.includes(key)) {
    list.refuse(lines.first, `${quote(key)} is no setting of a timer. The nearest is ${nearest(key, KEYS)}.`);
  } else if (EFFECTS.has(key) && !OFF.test(value)) list.leaveOut(lines.first, `${key}= ${EFFECTS.get(key)}.`);
}

function readUnit({ name: fileName, settings }: Unit, list: JobList): void {
  const last = (section: string, key: string): string | undefined =>
    settings.findLast((setting) => setting.section === section && setting.key === key)?.value;
  const name = last('Unit', 'Description') || fileName || last('Timer', 'Unit')?.replace(/\.service$/, '') || 'Timer';
  for (const setting of settings) noteSetting(setting, list);
  const triggers = settings.filter((setting) => isOfTimer(setting) && isTrigger(setting));
  const reset = triggers.findLastIndex(({ value }) => value === '');
  for (const [index, { key, value, lines }] of triggers.entries()) {
    if (value === '') continue;
    if (index < reset)
      list.lose(lines.first, `The empty setting on line ${triggers[reset].lines.first} clears this ${key}=.`);
    else if (key !== 'OnCalendar')
      list.lose(lines.first, `${key}= counts from ${MONOTONIC.get(key)}, which is no calendar time.`);
    else {
      const zone = zoneOfCron(value, 'systemd');
      list.add({ name, cron: splitZone(value).expression, zone: zone && databaseZone(zone)!.name, lines });
    }
  }
}

/** A timer unit, or several as `systemctl cat` prints them, with a block for each OnCalendar. */
export function readSystemdTimer(text: string, options: ReadOptions): JobReading {
  const list = new JobList('systemd');
  for (const unit of readUnits(text, options.fileName, list)) readUnit(unit, list);
  return list.finish(options, WORDS);
}
