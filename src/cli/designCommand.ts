import { breachesOf } from '../engine/checks/rules';
import type { Finding as EngineFinding } from '../engine/design/finding';
import { failsStrict } from '../engine/design/strict';
import { publicFinding } from '../engine/library';
import { findingsOf } from '../engine/model/findings';
import type { Finding } from '../engine/publicTypes';
import { refuseTooManyInAll } from '../engine/support/limits';
import { plural } from '../engine/support/text';
import type { Range } from '../engine/time/units';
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

function* breachLines({ block, rule }: EngineFinding, { model }: Input, range: Range): Generator<string> {
  if (rule === undefined) return;
  const { clock } = model.system;
  for (const { from, to, words } of breachesOf(model.blockById.get(block!)!.rules![rule], range, {}))
    yield `  ${clock.iso(from)} to ${clock.iso(to)}: ${printable(words).replaceAll('\n', ' ')}\n`;
}

/** With `listed`, each breach in that range follows its finding. */
function* checkReport(findings: readonly EngineFinding[], input: Input, listed?: Range): Generator<string> {
  if (listed)
    refuseTooManyInAll(findings, (one) => (one.rule === undefined ? 0 : one.isUndercounted ? Infinity : one.count));
  for (const finding of findings) {
    yield `${findingLine(publicFinding(finding, input.model.system), input)}\n`;
    if (listed) yield* breachLines(finding, input, listed);
  }
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const total = `${plural(count('error'), 'error')}, ${plural(count('warning'), 'warning')}, ${count('info')} info`;
  yield `${findings.length > 0 ? total : 'No findings.'}\n`;
}

/** Runs a command that reads a design, and gives its exit status. Whatever is refused is refused before any output. */
export async function designCommand(command: Exclude<CommandName, 'serve' | 'diff'>, call: Arguments): Promise<number> {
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
  else if (command === 'check') await print(checkReport(findingsOf(model, range), input, options.all && range));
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
