import { zoneOfCron } from '../../engine/repeat/cron/parse';
import { splitOnHost, splitZone } from '../../engine/repeat/cron/systemd';
import { attempt } from '../../engine/support/attempt';
import { nearest, quote } from '../../engine/support/text';
import { toDay } from '../../engine/time/calendar';
import { findZone } from '../../engine/time/findZone';
import { databaseZone } from '../../engine/time/tzdb';
import { DAY, type Micros } from '../../engine/time/units';
import { statesOfYear, type Zone } from '../../engine/time/zone';
import { NeedsOption, type Lines, type ReadOptions } from '../reading/reading';
import { baseName, JobList, linesOf, type Job, type JobReading } from './jobs';
import { withSpecifiers } from './specifiers';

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

interface Host {
  /** Unknown unless the user gave it. */
  zone?: Zone;
  /** The start of the year that is read. */
  from: Micros;
  doubt?: string;
}

const ABBREVIATION = /^(?!SAT$)[A-Z]{2,4}T$/;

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
  if (key.startsWith('X-') || section?.startsWith('X-')) return;
  if (!isOfTimer(setting)) {
    if (isTrigger(setting)) list.refuse(lines.first, `${key}= counts only under [Timer], not under ${quote(section)}.`);
    else if (/^(Condition|Assert)[A-Za-z]{1,30}$/.test(key))
      list.leaveOut(lines.first, `${key}= may keep the timer from running.`);
  } else if (!KEYS.includes(key)) {
    list.refuse(lines.first, `${quote(key)} is no setting of a timer. The nearest is ${nearest(key, KEYS)}.`);
  } else if (EFFECTS.has(key) && !OFF.test(value)) list.leaveOut(lines.first, `${key}= ${EFFECTS.get(key)}.`);
}

function seasonOf(abbreviation: string, zone: Zone, from: Micros): string {
  const states = statesOfYear(zone, from);
  const { offset } = states.find((state) => state.abbreviation === abbreviation)!;
  return states.some((state) => state.offset > offset) ? 'winter' : 'summer';
}

/** A name such as CET is a zone of the database, but an abbreviation on a host that uses it. */
function readCalendar(job: Job, host: Host, list: JobList): void {
  const {
    cron: written,
    lines: { first: line },
  } = job;
  if (/%[iI]/.test(written))
    return list.lose(
      line,
      '%i stands for what follows the @ in the unit’s name. Open it under a name such as backup@daily.timer.',
    );
  const last = written.slice(written.lastIndexOf(' ') + 1);
  const { expression, zone, abbreviation }: ReturnType<typeof splitOnHost> = host.zone
    ? splitOnHost(written, host.zone, host.from)
    : splitZone(written);
  if (!host.zone && last !== written && ABBREVIATION.test(last) && last !== 'UTC') {
    if (!zone)
      throw new NeedsOption(
        'timezone',
        `${last} on line ${line} counts only on a host whose zone has it. ${WORDS.hostZone}`,
      );
    host.doubt ??= `${last} on line ${line} is taken as a zone. On a host that has it as its own abbreviation, the job runs only while the clock shows it.`;
  }
  const named = databaseZone(zone ?? zoneOfCron(expression, 'systemd') ?? '')?.name;
  if (zone && zone !== named)
    return list.refuse(line, `systemd refuses ${quote(zone)} for its letter case. Write ${named}.`);
  if (list.add({ ...job, cron: expression, zone: named, abbreviation }) && abbreviation)
    list.note(
      line,
      `${abbreviation} is the host’s own abbreviation, so the job runs only while the clock shows it: in ${seasonOf(abbreviation, host.zone!, host.from)}.`,
    );
}

function readUnit({ name: fileName, settings }: Unit, host: Host, list: JobList): void {
  const last = (section: string, key: string): string | undefined =>
    settings.findLast((setting) => setting.section === section && setting.key === key)?.value;
  const name =
    withSpecifiers(last('Unit', 'Description') ?? '', fileName) ||
    fileName ||
    last('Timer', 'Unit')?.replace(/\.service$/, '') ||
    'Timer';
  for (const setting of settings) noteSetting(setting, list);
  const triggers = settings.filter((setting) => isOfTimer(setting) && isTrigger(setting));
  const reset = triggers.findLastIndex(({ value }) => value === '');
  for (const [index, { key, value, lines }] of triggers.entries()) {
    if (value === '') continue;
    if (index < reset)
      list.lose(lines.first, `The empty setting on line ${triggers[reset].lines.first} clears this ${key}=.`);
    else if (key !== 'OnCalendar')
      list.lose(lines.first, `${key}= counts from ${MONOTONIC.get(key)}, which is no calendar time.`);
    else readCalendar({ name, cron: withSpecifiers(value, fileName), lines }, host, list);
  }
}

/** A timer unit, or several as `systemctl cat` prints them, with a block for each OnCalendar. */
export function readSystemdTimer(text: string, options: ReadOptions): JobReading {
  const list = new JobList('systemd');
  const { timezone, start = '', thisYear } = options;
  const year = Number(/^\d{4}/.exec(start)?.[0] ?? thisYear);
  const host: Host = {
    zone: timezone === undefined ? undefined : attempt(() => findZone(timezone)),
    from: toDay(year, 1, 1) * DAY,
  };
  for (const unit of readUnits(text, options.fileName, list)) readUnit(unit, host, list);
  return { ...list.finish(options, WORDS), zoneDoubt: host.doubt };
}
