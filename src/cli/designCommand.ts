import type { Finding } from '../engine/design/finding';
import { publicFinding } from '../engine/library';
import { findingsOf } from '../engine/model/findings';
import type { Arguments } from './arguments';
import { readInput } from './input';
import { nextListing, runListing } from './listings';
import { FAILED_CHECK, print, printError } from './output';
import { failingIn, findingLine, findingLines, tally, tellOfUnchecked } from './report';
import { readRange } from './times';

/** Runs a command that reads a design, and gives its exit status. Whatever is refused is refused before any output. */
export async function designCommand(command: 'run' | 'next' | 'check' | 'convert', call: Arguments): Promise<number> {
  const { options } = call;
  const input = await readInput(call);
  const { model } = input;
  const range = readRange(options, model.system);
  let found: Finding[] | undefined;
  // Worked out last, so that a request past a limit does not wait for them.
  const findings = (): Finding[] => (found ??= findingsOf(model, range));

  if (command === 'run')
    await print(runListing(model, range, options, () => findings().map((one) => publicFinding(one, model.system))));
  else if (command === 'next') await print(nextListing(model, options));
  else if (command === 'check') {
    await print(findingLines(findings(), input, options.all && range));
    await print([tally(findings())]);
  } else await print(await (await import('./convert')).convert(model, range, options));

  const failing = failingIn(findings(), input, options);
  // These two print no findings, and a status of 1 must not go unexplained.
  if (command === 'next' || command === 'convert')
    for (const finding of failing) printError(findingLine(finding, input));
  return tellOfUnchecked(input, options) || failing.length > 0 ? FAILED_CHECK : 0;
}
