import { quote } from '../../engine/support/text';
import { databaseZone } from '../../engine/time/tzdb';
import type { ReadOptions } from '../reading/reading';
import { JobList, linesOf, NoJobs, type JobReading } from './jobs';
import { readManifests, yamlFault, type Entry } from './manifest';

const HELM = /\{\{-?[^{}]{0,80}?(\.(Values|Release|Chart)\b|\binclude ")/;
const PLACEHOLDER = /\{\{|\$[{(]|<[\w -]+>/;
export const ZONE_PREFIX = /^(?:CRON_)?TZ=(\S*)\s+/;
const LONGEST_NAME = 52;

const WORDS = {
  hostZone: 'Without spec.timeZone, Kubernetes uses that of its controller, which is most often UTC.',
  nothing: 'There is no CronJob in this file.',
};

/** Undefined for anything that a template has yet to fill in, too. */
function textOf(entry: Entry | undefined): string | undefined {
  return typeof entry?.value === 'string' && !PLACEHOLDER.test(entry.value) ? entry.value.trim() : undefined;
}

function noteSettings(spec: Entry, list: JobList): void {
  const [policy, deadline, misspelt] = ['concurrencyPolicy', 'startingDeadlineSeconds', 'timezone'].map((key) =>
    spec.get(key),
  );
  const effect = { Forbid: 'holds a run back', Replace: 'stops the run before' }[String(policy?.value)];
  if (policy && typeof effect === 'string')
    list.leaveOut(policy.lines.first, `concurrencyPolicy: ${policy.value} ${effect} if the job is still running.`);
  if (deadline) list.leaveOut(deadline.lines.first, 'startingDeadlineSeconds drops a run that cannot start in time.');
  if (misspelt) list.leaveOut(misspelt.lines.first, 'Kubernetes does not read "timezone". Write timeZone.');
}

function readCronJob(resource: Entry, name: string, list: JobList): void {
  const spec = resource.get('spec');
  const [schedule, timeZone, suspend] = ['schedule', 'timeZone', 'suspend'].map((key) => spec?.get(key));
  const lose = ({ lines }: Entry, cause: string): void =>
    list.refuse(lines.first, `The CronJob ${quote(name)} ${cause}`);
  if (!spec || !schedule) return lose(resource, 'has no spec.schedule.');
  const written = textOf(schedule);
  if (written === undefined) return lose(schedule, 'needs its schedule as quoted text, with any template filled in.');
  if (suspend && typeof suspend.value !== 'boolean') return lose(suspend, 'needs true or false for suspend.');
  const [prefix = '', prefixZone] = ZONE_PREFIX.exec(written) ?? [];
  if (prefix && timeZone)
    return lose(schedule, 'has a zone both in its schedule and in timeZone, which Kubernetes refuses.');
  const zoneText = timeZone ? String(timeZone.value ?? '') : prefixZone;
  const zone = zoneText === undefined ? undefined : databaseZone(zoneText)?.name;
  if (zoneText !== undefined && !zone)
    return lose(timeZone ?? schedule, `is in ${quote(zoneText)}, which is not a known time zone.`);

  const job = {
    name,
    cron: written.slice(prefix.length),
    zone,
    isSuspended: suspend?.value === true,
    lines: resource.lines,
    holder: spec,
  };
  if (!list.add(job, schedule.lines.first)) return;
  if (prefix)
    list.note(schedule.lines.first, 'Newer Kubernetes refuses a zone in the schedule of a new job. Write timeZone.');
  if (zoneText) list.noteLetterCase((timeZone ?? schedule).lines.first, zoneText);
  const ownName = resource.get('metadata')?.get('name');
  if (ownName && name.length > LONGEST_NAME)
    list.fault(
      ownName.lines.first,
      `The name has ${name.length} characters. Kubernetes refuses a CronJob with more than ${LONGEST_NAME}.`,
    );
  noteSettings(spec, list);
}

/** The items of a CronJobList need not name their kind. */
function readResource(resource: Entry, list: JobList, itemKind?: string): void {
  const kind = textOf(resource.get('kind')) ?? itemKind;
  const metadata = resource.get('metadata');
  const name = textOf(metadata?.get('name')) ?? textOf(metadata?.get('generateName'));
  const items = itemKind === undefined && kind?.endsWith('List') ? resource.get('items') : undefined;
  if (items) for (const item of items.items()) readResource(item, list, kind!.replace(/List$/, ''));
  else if (kind === 'CronJob') readCronJob(resource, name ?? 'CronJob', list);
  else if (!kind) list.leaveOut(resource.lines.first, 'This has no kind, so it is no CronJob.');
  else
    list.leaveOut(resource.lines.first, `${name ? quote(name) : 'This'} is of the kind ${quote(kind)}, not a CronJob.`);
}

/** Manifests in YAML or JSON, with a block for each CronJob. */
export function readKubernetes(text: string, options: ReadOptions): JobReading {
  // Spares parsing megabytes of something else.
  if (!text.includes('CronJob') && !HELM.test(text)) throw new NoJobs([{ path: '', message: WORDS.nothing }]);
  const list = new JobList('kubernetes');
  const lines = linesOf(text);
  for (const manifest of readManifests(lines.join('\n'))) {
    if ('root' in manifest) readResource(manifest.root, list);
    else list.refuse(manifest.line, yamlFault(manifest, lines));
  }
  const helmLine = lines.findIndex((line) => HELM.test(line)) + 1;
  const advice = 'Open what "helm template" prints for it.';
  if (helmLine > 0 && list.isEmpty)
    throw new NoJobs([
      { path: `line ${helmLine}`, message: `This is a Helm template, whose values are elsewhere. ${advice}` },
    ]);
  if (helmLine > 0) list.note(helmLine, `This looks like a Helm template, whose values are not filled in. ${advice}`);
  return list.finish(options, WORDS);
}
