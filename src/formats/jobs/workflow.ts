import { quote } from '../../engine/support/text';
import { databaseZone } from '../../engine/time/tzdb';
import type { ReadOptions } from '../reading/reading';
import { baseName, JobList, linesOf, NoJobs, type JobReading } from './jobs';
import { readManifests, yamlFault, type Entry } from './manifest';

const WORDS = {
  hostZone: '',
  nothing: 'This workflow has no schedule. One is written under "on:", as in: schedule: [cron: "30 2 * * *"]',
};
const KEYS = ['cron', 'timezone'];

function readSchedule(item: Entry, name: string, list: JobList): void {
  const [cron, timezone] = KEYS.map((key) => item.get(key));
  if (typeof cron?.value !== 'string')
    return list.refuse(item.lines.first, 'Each item of the schedule needs "cron:" with an expression in quotes.');
  const zone = timezone ? databaseZone(String(timezone.value))?.name : 'UTC';
  if (!zone)
    return list.refuse(timezone!.lines.first, `${quote(String(timezone!.value ?? ''))} is not a known time zone.`);
  const unknown = item.keys().find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    return list.refuse(item.lines.first, `${quote(unknown)} is no key of a schedule, which has cron and timezone.`);
  if (!list.add({ name, cron: cron.value.trim(), zone, lines: item.lines, holder: item }, cron.lines.first)) return;
  if (timezone) list.noteLetterCase(timezone.lines.first, String(timezone.value));
}

function readTriggers(root: Entry, fileName: string | undefined, list: JobList): void {
  const [title, on] = [root.get('name')?.value, root.get('on')];
  const name = typeof title === 'string' ? title : baseName(fileName ?? 'Workflow').replace(/\.ya?ml$/i, '');
  // A paste may start at the schedule.
  const schedule = (on ?? root).get('schedule');
  if (!schedule) return;
  if (schedule.items().length === 0)
    return list.refuse(schedule.lines.first, 'The schedule must be a list, with "- cron:" for each item.');
  for (const item of schedule.items()) readSchedule(item, name, list);
  const zoneAbove = on?.get('timezone');
  if (zoneAbove) list.leaveOut(zoneAbove.lines.first, 'A timezone counts only beside a cron, in the same item.');
}

/** A workflow of GitHub Actions, with a block for each item of `on.schedule`. */
export function readWorkflow(text: string, options: ReadOptions): JobReading {
  // Spares parsing megabytes of something else.
  if (!text.includes('schedule')) throw new NoJobs([{ path: '', message: WORDS.nothing }]);
  const list = new JobList('github');
  const lines = linesOf(text);
  for (const manifest of readManifests(lines.join('\n'))) {
    if ('root' in manifest) readTriggers(manifest.root, options.fileName, list);
    else list.refuse(manifest.line, yamlFault(manifest, lines));
  }
  list.note(
    undefined,
    'What GitHub Actions does is read from its docs. It may start a run late, or drop it, when it is busy.',
  );
  return list.finish(options, WORDS);
}
