// How each kind of file writes a job's expression, zone and suspension.
import type { JobKind } from './jobFile';
import type { Job } from './jobs';
import { ZONE_PREFIX } from './kubernetes';
import { lineStarts, respell, type TextEdit } from './textEdits';
import { addKey, setKey } from './yamlEdits';

/** What a file says of when a job runs. Without a zone, that is its host's. */
export type Timing = Pick<Job, 'cron' | 'zone' | 'abbreviation' | 'isSuspended'>;

/** Gives undefined if the file has no way to say it. */
type Editor = (text: string, job: Job, wanted: Timing) => TextEdit[] | undefined;

function placeOf(text: string, { lines }: Job): { from: number; to: number } {
  const starts = lineStarts(text);
  return { from: starts[lines.first - 1], to: (starts[lines.last] ?? text.length + 1) - 1 };
}

function allOf(...parts: (TextEdit[] | undefined)[]): TextEdit[] | undefined {
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

const inCrontab: Editor = (text, job, { cron, zone }) => {
  const { from, to } = placeOf(text, job);
  const expression = respell(text, { from, to }, job.cron, cron);
  if (zone === job.zone) return expression;
  // Only under CRON_TZ is there a value to go back to for the jobs below.
  if (!zone || !job.zone) return undefined;
  const around = [
    { from, to: from, text: `CRON_TZ=${zone}\n` },
    { from: to, to, text: `\nCRON_TZ=${job.zone}` },
  ];
  return allOf(expression, around);
};

const inTimer: Editor = (text, job, { cron, zone, abbreviation }) => {
  const { from, to } = placeOf(text, job);
  const value = { from: text.indexOf('=', from) + 1, to };
  const written = text.slice(value.from, to).replaceAll('\\\n', ' ').trim();
  // What a specifier such as %i stands for is in the file's name.
  if (written.includes('%')) return undefined;
  // The reader has taken any zone or abbreviation off the end.
  const tail = written.split(/\s+/).length > job.cron.split(/\s+/).length ? /\s+\S+$/.exec(written)![0] : '';
  const suffix =
    zone === job.zone && abbreviation === job.abbreviation ? tail : ` ${abbreviation ?? zone ?? ''}`.trimEnd();
  return respell(text, value, written, cron + suffix);
};

function inYaml(keys: { cron: string; zone: string }): Editor {
  return (text, job, { cron, zone, isSuspended }) => {
    const holder = job.holder!;
    const put = (key: string, value: string | boolean): TextEdit[] | undefined =>
      holder.spot(key) ? setKey(text, holder, key, value) : addKey(text, holder.spot(keys.cron)!, key, value);
    const written = String(holder.get(keys.cron)!.value).trim();
    const [prefix = '', prefixZone] = ZONE_PREFIX.exec(written) ?? [];
    const expression = (prefix && zone !== job.zone ? prefix.replace(`=${prefixZone}`, `=${zone}`) : prefix) + cron;
    return allOf(
      expression === written ? [] : put(keys.cron, expression),
      prefix || zone === job.zone ? [] : put(keys.zone, zone!),
      isSuspended === job.isSuspended ? [] : put('suspend', isSuspended === true),
    );
  };
}

export const EDITORS: Record<JobKind, Editor> = {
  crontab: inCrontab,
  systemd: inTimer,
  kubernetes: inYaml({ cron: 'schedule', zone: 'timeZone' }),
  workflow: inYaml({ cron: 'cron', zone: 'timezone' }),
};
