import { refuse } from '../../engine/support/errors';
import { listWords, quote } from '../../engine/support/text';
import { databaseZone } from '../../engine/time/tzdb';
import type { ReadOptions } from '../reading/reading';
import { commandName, commentName } from './commandName';
import { JobList, linesOf, type JobReading } from './jobs';
import { testsTheDate } from './testsTheDate';

const VARIABLE = /^["']?([A-Za-z_][\w.-]*)["']?\s*=(.*)$/s;
/** Cronie takes a hyphen in front, to keep a job out of its log. */
const JOB = /^-?(@\S*|\S+(?:\s+\S+){0,4})\s*(.*)$/s;
/** A usual user, or any word before one that can only begin a command. */
const SURE_USER = /^(root|www-data|nobody|apache|nginx|postgres|daemon|ubuntu|ec2-user|pi)\s|^\S+\s+(if|cd|\[)\s/;
const SIXTH_FIELD = /^[\d*?][\d*,/?-]*(\s|$)/;
const MOST_VARIABLES_NAMED = 8;

const WORDS = {
  hostZone: 'Cron runs its jobs in the zone of its host.',
  hostInUtc: 'The host is taken to be in UTC. If it is not, its own clock changes can lose a job under CRON_TZ.',
  wholeFile: 'For this one bad line, Debian’s cron ignores the whole file, so none of its jobs runs.',
  nothing: 'There is no job in this crontab. A job is a line such as: 30 2 * * * backup',
};

interface Entry {
  line: number;
  cron: string;
  command: string;
  comments: string[];
  zone?: string;
}

function readZone(value: string, line: number, list: JobList): string | undefined {
  if (value === '') return undefined;
  const zone =
    databaseZone(value)?.name ?? refuse(`line ${line}`, `CRON_TZ is ${quote(value)}, which is not a known time zone.`);
  if (zone !== value && zone !== 'UTC') {
    list.note(
      line,
      `cronie does not find ${quote(value)} in this letter case, and silently runs the jobs below in UTC. Write ${zone}.`,
    );
    return 'UTC';
  }
  list.note(
    line,
    `The jobs below run in ${zone}, as under cronie, which then skips a missing time and starts no fixed-time job in its host’s repeated hour. Debian’s cron ignores CRON_TZ.`,
  );
  return zone;
}

function readEntries(text: string, list: JobList): Entry[] {
  const entries: Entry[] = [];
  const variables = new Map<string, number>();
  let comments: string[] = [];
  let zone: string | undefined;
  for (const [index, written] of linesOf(text).entries()) {
    const [line, content] = [index + 1, written.trim()];
    if (content.startsWith('#')) {
      comments.push(content);
      continue;
    }
    const [, name, value] = VARIABLE.exec(content) ?? [];
    if (name === 'CRON_TZ') zone = readZone(value.trim().replace(/^(["'])(.*)\1$/, '$2'), line, list);
    else if (name === 'TZ')
      list.leaveOut(line, 'TZ sets the zone that the commands see, not the one that cron runs them by.');
    else if (name === 'RANDOM_DELAY') list.leaveOut(line, 'RANDOM_DELAY makes cronie start each job later, by chance.');
    else if (name) variables.set(name, variables.get(name) ?? line);
    else if (content) {
      const [, fields, command] = JOB.exec(content)!;
      entries.push({ line, cron: fields.split(/\s+/).join(' '), command, comments, zone });
    }
    comments = [];
  }
  const named = [...variables]
    .slice(0, MOST_VARIABLES_NAMED)
    .map(([name, line], i) => (i > 0 ? `${name} (line ${line})` : name));
  if (variables.size > named.length) named.push(`${variables.size - named.length} more`);
  if (named.length > 0)
    list.leaveOut([...variables.values()][0], `The environment has no bearing on the times: ${listWords(named)}.`);
  return entries;
}

/** Of the two, only cronie knows `~`. */
function hasRandomRange(line: string): boolean {
  return /^-?[\d*~]/.test(line) && JOB.exec(line)![1].includes('~');
}

/** Only the jobs' names depend on it. */
function hasUserColumn(entries: readonly Entry[], text: string, fileName = ''): boolean {
  const isSystemFile =
    /(^|\/)(etc\/crontab$|cron\.d\/)/.test(fileName) || /^#.{0,60}\buser(-?name)?\s{1,20}command/im.test(text);
  const fits = entries.every(({ command }) => /^[a-z_][\w.-]*\s+\S/i.test(command));
  return fits && (isSystemFile || entries.some(({ command }) => SURE_USER.test(command)));
}

/** A user's or the system's crontab, with a block for each job. */
export function readCrontab(text: string, options: ReadOptions): JobReading {
  const lines = linesOf(text).map((line) => line.trim());
  const hasCronTz = lines.some((line) => VARIABLE.exec(line)?.[1] === 'CRON_TZ');
  const dialect = hasCronTz || lines.some(hasRandomRange) ? 'cronie' : 'cron';
  const list = new JobList(dialect);
  const entries = readEntries(text, list);
  const hasUser = hasUserColumn(entries, text, options.fileName);
  let badLine: number | undefined;
  for (const { line, cron, command, comments, zone } of entries) {
    const percent = command.search(/(?<!\\)%/);
    const run = (percent < 0 ? command : command.slice(0, percent)).replaceAll('\\%', '%');
    const name = commentName(comments) ?? commandName(hasUser ? run.replace(/^\S+\s+/, '') : run);
    if (cron === '@reboot') list.lose(line, `@reboot runs ${quote(name)} when cron starts, which is no calendar time.`);
    else if (SIXTH_FIELD.test(command))
      list.refuse(
        line,
        'The line has a sixth time field, which cron would take for the command. Cron has no seconds or years.',
      );
    else if (!list.add({ name, cron, zone, lines: { first: line, last: line } })) badLine ??= line;
    else {
      if (testsTheDate(command))
        list.note(line, 'The command tests the date itself, so it may run less often than shown.');
      if (command === '') list.note(line, 'The line has no command, which cron would refuse.');
      if (percent >= 0)
        list.note(line, 'Cron ends the command at %, and gives it the rest as input. Write \\% for a percent sign.');
    }
  }
  if (badLine && dialect === 'cron') list.note(badLine, WORDS.wholeFile);
  if (options.fileName !== undefined && lines.at(-1) !== '')
    list.note(lines.length, 'The file does not end with a newline. Debian’s cron ignores such a file as a whole.');
  if (!hasCronTz || options.timezone !== undefined) return list.finish(options, WORDS);
  return { ...list.finish({ ...options, timezone: 'UTC' }, WORDS), zoneDoubt: WORDS.hostInUtc };
}
