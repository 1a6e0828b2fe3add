import { findingMessage } from '../engine/design/finding';
import { compileStrictly } from '../engine/model/compile';
import type { Model } from '../engine/model/model';
import { spanInWords } from '../engine/model/scopeWords';
import { alignIds } from '../engine/queries/compare/alignIds';
import { compare, type Comparison, type NamedFinding } from '../engine/queries/compare/comparison';
import { refuse } from '../engine/support/errors';
import { plural } from '../engine/support/text';
import type { Range } from '../engine/time/units';
import type { Arguments } from './arguments';
import { readInput, STANDARD_INPUT } from './input';
import { diffListing } from './listings';
import { print, printable, printError } from './output';
import { readRange } from './times';

const CHANGED = 1;

function findingLine(fate: string, finding: NamedFinding): string {
  return `${fate} ${finding.severity} [${finding.code}] ${finding.name ?? 'design'}: ${findingMessage(finding)}`;
}

function report({ differences, came, went }: Comparison, { system }: Model, span: Range): string[] {
  const told = differences.filter(({ isRedundant }) => !isRedundant);
  const verb = told.every(({ figures }) => figures) ? 'changed' : 'may have changed';
  const outcome = told.length === 0 ? 'No change in the results' : `${plural(told.length, 'output')} ${verb}`;
  return [
    ...told.flatMap(({ sentences, totals }) => [
      ...sentences,
      ...(totals.length > 0 ? [`  ${totals.join('; ')}`] : []),
    ]),
    ...came.map((finding) => findingLine('New', finding)),
    ...went.map((finding) => findingLine('Gone:', finding)),
    `${outcome}, ${spanInWords({ ...system, span })}.`,
  ].map((line) => `${printable(line).replaceAll('\n', ' ')}\n`);
}

/** Tells what changed from the first file to the second, and gives the exit status. */
export async function diffCommand([oldFile, newFile]: string[], options: Arguments['options']): Promise<number> {
  if (oldFile === STANDARD_INPUT && newFile === STANDARD_INPUT)
    refuse('', 'Only one file can come from standard input.');
  const old = await readInput({ file: oldFile, options });
  const { model: after, sources } = await readInput({ file: newFile, options });
  const before = old.sources || sources ? compileStrictly(alignIds(old.model.design, after.design)) : old.model;
  const range = readRange(options, after.system);
  const [span, spanBefore] = [after, before].map(({ system }) => spanInWords(system));
  if (span !== spanBefore && !options.from && !options.to)
    printError(`note: OLD runs ${spanBefore}. Only NEW's span is compared, unless --from and --to give another.`);

  const comparison = compare(before, after, { range });
  await print(
    options.json ? diffListing(before, after, comparison.differences, range) : report(comparison, after, range),
  );
  return comparison.differences.length > 0 ? CHANGED : 0;
}
