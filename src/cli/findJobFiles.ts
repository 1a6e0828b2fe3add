// The job files in a folder.
import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { DesignError } from '../engine/support/errors';
import { LIMITS } from '../engine/support/limits';
import { kindOf } from '../formats/fileKinds';
import { isJobKind } from '../formats/jobs/jobFile';
import { NoJobs } from '../formats/jobs/jobs';
import { JOB_READERS } from '../formats/jobs/readers';
import { decodeFile } from '../formats/text/decodeFile';
import { printError } from './output';

const OTHERS_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);
/** Docs and source often quote a job, so their content alone makes no job file of them. */
const ENDINGS = new Set(['', '.yaml', '.yml', '.json', '.timer', '.conf', '.cron', '.crontab', '.tab', '.txt']);
const CRONTAB_NAME = /(^|[/\\])(cron\.d[/\\]|crontabs?[./\\_-])[^/\\]*$/i;
/** What a file of these kinds must hold to be worth a word, even if it cannot be read. */
const SIGNS = { kubernetes: /\bkind["']?:\s*["']?CronJob/, workflow: /\bschedule["']?\s*:/, systemd: /OnCalendar/ };

async function holdsJobs(path: string): Promise<boolean> {
  if (!ENDINGS.has(extname(path).toLowerCase()) && !CRONTAB_NAME.test(path)) return false;
  const about = await stat(path).catch(() => undefined);
  if (!about?.isFile() || about.size > LIMITS.fileBytes) return false;
  const bytes = await readFile(path);
  const kind = kindOf(bytes, path);
  if (!isJobKind(kind)) return false;
  try {
    const { text } = decodeFile(bytes);
    if (text.startsWith('#!') || (kind !== 'crontab' && !SIGNS[kind].test(text))) return false;
    JOB_READERS[kind](text, { fileName: path, timezone: 'UTC', thisYear: new Date().getUTCFullYear() });
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    // Any other refusal is told when the file is checked.
    if (!(error instanceof NoJobs)) return true;
    for (const { path: line, message } of error.problems) if (line) printError(`note: ${path}: ${line}: ${message}`);
    return false;
  }
  return true;
}

/** In the order of their names. Links to folders are not followed. What cannot be read is handed to `onFault`. */
export async function findJobFiles(folder: string, onFault: (message: string) => void): Promise<string[]> {
  function unread(path: string, error: NodeJS.ErrnoException): undefined {
    if (error.code === undefined) throw error;
    onFault(`${path}: It cannot be read (${error.code}), so any job in it is not checked.`);
  }
  const entries = (await readdir(folder, { withFileTypes: true }).catch((error) => unread(folder, error))) ?? [];
  const found: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(...(OTHERS_FOLDERS.has(entry.name) ? [] : await findJobFiles(path, onFault)));
    else if (await holdsJobs(path).catch((error) => unread(path, error))) found.push(path);
  }
  return found;
}
