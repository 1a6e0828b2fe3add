// Findings as lines of text, and whether they fail a command.
import { breachesOf } from '../engine/checks/rules';
import type { Finding } from '../engine/design/finding';
import { failsStrict } from '../engine/design/strict';
import { publicFinding } from '../engine/library';
import { refuseTooManyInAll } from '../engine/support/limits';
import { plural } from '../engine/support/text';
import type { Range } from '../engine/time/units';
import type { Arguments } from './arguments';
import type { Input } from './input';
import { printable, printError } from './output';

function oneLine(text: string): string {
  return printable(text).replaceAll('\n', ' ');
}

/** With `file`, the line starts with the place. Another program's file has no ids, so its jobs go by name and line. */
export function findingLine(finding: Finding, { model, sources }: Input, file?: string): string {
  const { severity, accepted, code, block = 'design', message } = publicFinding(finding, model.system);
  const line = finding.block === undefined ? undefined : sources?.get(block)?.first;
  const name = line === undefined ? block : model.blockById.get(block)!.label;
  const [place, subject] = file ? [`${file}:${line ?? 1}: `, name] : ['', line ? `${name} (line ${line})` : name];
  return oneLine(`${place}${severity} [${code}] ${subject}: ${message}${accepted ? ' (accepted)' : ''}`);
}

function* breachLines({ block, rule }: Finding, { model }: Input, range: Range): Generator<string> {
  if (rule === undefined) return;
  const { clock } = model.system;
  for (const { from, to, words } of breachesOf(model.blockById.get(block!)!.rules![rule], range, {}))
    yield `  ${clock.iso(from)} to ${clock.iso(to)}: ${oneLine(words)}\n`;
}

/** With `listed`, each breach in that range follows its finding. */
export function* findingLines(
  findings: readonly Finding[],
  input: Input,
  listed?: Range,
  file?: string,
): Generator<string> {
  if (listed)
    refuseTooManyInAll(findings, (one) => (one.rule === undefined ? 0 : one.isUndercounted ? Infinity : one.count));
  for (const finding of findings) {
    yield `${findingLine(finding, input, file)}\n`;
    if (listed) yield* breachLines(finding, input, listed);
  }
}

export function tally(findings: readonly Finding[], scope = ''): string {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const total = `${plural(count('error'), 'error')}, ${plural(count('warning'), 'warning')}, ${count('info')} info`;
  return findings.length > 0 ? `${total}${scope}\n` : `No findings${scope}.\n`;
}

export function failingIn(findings: readonly Finding[], { model }: Input, options: Arguments['options']): Finding[] {
  return findings.filter(
    ({ severity, code }) =>
      severity === 'error' || (options.strict && severity === 'warning' && failsStrict(code, model.system.version)),
  );
}

/** Under --strict, names the jobs that could not be checked, and says whether there are any. */
export function tellOfUnchecked({ faultyLines = [] }: Input, { strict }: Arguments['options'], file?: string): boolean {
  const lines = strict ? faultyLines : [];
  for (const line of lines)
    printError(`${file ? `${file}:` : 'line '}${line}: the job is written wrongly, so it could not be checked.`);
  return lines.length > 0;
}
