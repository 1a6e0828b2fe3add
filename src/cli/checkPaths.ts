// `check` for several files, or folders. One file that cannot be read does not hide the findings of the others.
import { stat } from 'node:fs/promises';
import { normalize } from 'node:path';
import type { Finding } from '../engine/design/finding';
import { findingsOf } from '../engine/model/findings';
import { DesignError, refuse } from '../engine/support/errors';
import { listWords, plural } from '../engine/support/text';
import type { Arguments } from './arguments';
import { nameOf, readInput } from './input';
import { FAILED_CHECK, INVALID_INPUT, print, printError } from './output';
import { failingIn, findingLines, tally, tellOfUnchecked } from './report';
import { readRange } from './times';

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() === true;
}

export async function checkPaths(paths: readonly string[], options: Arguments['options']): Promise<number> {
  const { findJobFiles } = await import('./findJobFiles');
  const faults = new Set<string>();
  function onFault(message: string): void {
    // A faulty option is the same for every file.
    if (!faults.has(message)) printError(message);
    faults.add(message);
  }
  const files = new Map<string, string>();
  for (const path of paths)
    for (const file of (await isFolder(path)) ? await findJobFiles(path, onFault) : [path])
      files.set(normalize(file), file);
  if (files.size === 0) refuse('', `There is no crontab, CronJob, timer or scheduled workflow in ${listWords(paths)}.`);

  const all: Finding[] = [];
  let [checked, hasFailed] = [0, false];
  for (const file of files.values()) {
    try {
      const input = await readInput({ file, options });
      const range = readRange(options, input.model.system);
      const findings = findingsOf(input.model, range);
      await print(findingLines(findings, input, options.all && range, nameOf(file)));
      if (tellOfUnchecked(input, options, nameOf(file)) || failingIn(findings, input, options).length > 0)
        hasFailed = true;
      all.push(...findings);
      checked++;
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      onFault(error.message);
    }
  }
  const unread = faults.size > 0 ? '; others could not be read' : '';
  if (checked > 0) await print([tally(all, ` in ${plural(checked, 'file')}${unread}`)]);
  return faults.size > 0 ? INVALID_INPUT : hasFailed ? FAILED_CHECK : 0;
}
