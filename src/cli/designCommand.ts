import { failsStrict } from '../engine/design/strict';
import { publicFinding } from '../engine/library';
import { findingsOf } from '../engine/model/findings';
import type { Finding } from '../engine/publicTypes';
import { plural } from '../engine/support/text';
import type { Arguments } from './arguments';
import type { CommandName } from './commands';
import { readInput, type Input } from './input';
import { nextListing, runListing } from './listings';
import { print, printable, printError } from './output';
import { readRange } from './times';

const FAILED_CHECK = 1;

/** Another program's file has no ids, so its jobs go by name and line. */
function subjectOf(block: string | undefined, { model, sources }: Input): string {
  if (block === undefined) return 'design';
  const lines = sources?.get(block);
  return lines ? `${model.blockById.get(block)!.label} (line ${lines.first})` : block;
}

function findingLine({ severity, accepted, code, block, message }: Finding, input: Input): string {
  const line = `${severity} [${code}] ${subjectOf(block, input)}: ${message}${accepted ? ' (accepted)' : ''}`;
  return printable(line).replaceAll('\n', ' ');
}

function checkReport(findings: readonly Finding[], input: Input): string[] {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const total = `${plural(count('error'), 'error')}, ${plural(count('warning'), 'warning')}, ${count('info')} info`;
  const lines = findings.map((finding) => findingLine(finding, input));
  return [...lines, findings.length > 0 ? total : 'No findings.'].map((line) => `${line}\n`);
}

/** Runs a command that reads a design, and gives its exit status. Whatever is refused is refused before any output. */
export async function designCommand(command: Exclude<CommandName, 'serve'>, call: Arguments): Promise<number> {
  const { options } = call;
  const input = await readInput(call);
  const { model } = input;
  const range = readRange(options, model.system);
  let found: Finding[] | undefined;
  // Worked out last, so that a request past a limit does not wait for them.
  const findings = (): Finding[] =>
    (found ??= findingsOf(model, range).map((finding) => publicFinding(finding, model.system)));

  if (command === 'run') await print(runListing(model, range, options, findings));
  else if (command === 'next') await print(nextListing(model, options));
  else if (command === 'check') await print(checkReport(findings(), input));
  else await print(await (await import('./convert')).convert(model, range, options));

  const failing = findings().filter(
    ({ severity, code }) =>
      severity === 'error' || (options.strict && severity === 'warning' && failsStrict(code, model.system.version)),
  );
  // These two print no findings, and a status of 1 must not go unexplained.
  if (command === 'next' || command === 'convert')
    for (const finding of failing) printError(findingLine(finding, input));
  const unchecked = (options.strict && input.faultyLines) || [];
  for (const line of unchecked) printError(`line ${line}: the job is written wrongly, so it could not be checked.`);
  return failing.length + unchecked.length > 0 ? FAILED_CHECK : 0;
}
