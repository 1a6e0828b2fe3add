// `fix`: a job file with its endangered jobs moved.
import { isEndangering } from '../engine/checks/jobMoves';
import { updateBlock } from '../engine/edit/edits';
import { compileStrictly } from '../engine/model/compile';
import { findingsOf } from '../engine/model/findings';
import { jobMoves, type JobMove } from '../engine/model/jointMove';
import { meetings } from '../engine/model/meetings';
import type { Model } from '../engine/model/model';
import { refuse } from '../engine/support/errors';
import { quote } from '../engine/support/text';
import { writeBack } from '../formats/jobs/writeBack';
import type { Arguments } from './arguments';
import { nameOf, readInput, STANDARD_INPUT } from './input';
import { FAILED_CHECK, printBytes, printError } from './output';
import { replaceFile } from './replaceFile';
import { tellOfUnchecked } from './report';
import { readRange } from './times';

function withMoves({ design }: Model, moves: readonly JobMove[]): Model {
  return compileStrictly(moves.reduce((result, { block, set }) => updateBlock(result, block, set), design));
}

export async function fixCommand(call: Arguments): Promise<number> {
  const { file, options } = call;
  if (options.write && file === STANDARD_INPUT) refuse('--write', 'Standard input is no file that can be replaced.');
  const input = await readInput(call);
  const { model, sources, jobFile } = input;
  if (!jobFile)
    return refuse(nameOf(file), 'fix takes a crontab, a Kubernetes manifest, a systemd timer or a workflow.');
  const note = (line: number | undefined, words: string): void =>
    printError(`note: ${nameOf(file)}: line ${line}: ${words}`);
  const lineOf = (block: string): number => sources!.get(block)!.first;
  const labelOf = (block: string): string => quote(model.blockById.get(block)!.label);

  const range = readRange(options, model.system);
  const planned = jobMoves(model, findingsOf(model, range), range);
  const { bytes, edited, unheld } = writeBack(jobFile, withMoves(model, planned));
  if (!options.write) await printBytes(bytes);
  else if (edited.length > 0) await replaceFile(file, bytes);

  const moves = planned.filter(({ block }) => edited.includes(block));
  const mended = withMoves(model, moves);
  for (const { block, words } of moves) note(lineOf(block), `moved ${labelOf(block)} ${words}.`);
  for (const { block, words } of meetings(model, mended, edited)) note(lineOf(block), words);
  for (const { line, name, message } of unheld) note(line, `${quote(name)}: ${message}`);
  const left = findingsOf(mended, range).filter(isEndangering);
  for (const { block, title, fixes } of left) {
    const advice = fixes.some((fix) => 'set' in fix && 'triggerTimezone' in fix.set) ? ' In UTC it would be safe.' : '';
    const cause = planned.some((move) => move.block === block)
      ? ''
      : ' No move by whole hours keeps its days and is safe.';
    note(lineOf(block!), `${labelOf(block!)} could not be mended. ${title}.${cause}${advice}`);
  }
  if (planned.length + left.length === 0) printError(`note: ${nameOf(file)}: No job needs to be moved.`);
  return tellOfUnchecked(input, options) || left.length > 0 ? FAILED_CHECK : 0;
}
