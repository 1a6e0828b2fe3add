import { keywordIn } from '../engine/design/readKeys';
import type { Model } from '../engine/model/model';
import { refuse } from '../engine/support/errors';
import { listWords, nearest, quote } from '../engine/support/text';
import { toMicros, type Micros, type Range } from '../engine/time/units';
import { EXPORT_FORMATS, FORMAT_NAMES } from '../formats/export/exportFormats';
import { exportDesign } from '../formats/exportDesign';
import type { Arguments } from './arguments';
import { printError } from './output';
import { readOption } from './times';

async function readStep(text: string): Promise<Micros> {
  const { parseDuration } = await import('../formats/text/durationText');
  const step = toMicros(readOption('--step', () => parseDuration(text)));
  return step > 0 ? step : refuse('--step', `Must be longer than 0, not ${quote(text)}.`);
}

function readBlocks(lists: readonly string[], { blockById }: Model): string[] {
  const ids = lists.flatMap((list) => list.split(',')).map((id) => id.trim());
  const unknown = ids.find((id) => !blockById.has(id));
  if (unknown === undefined) return ids;
  const offer = blockById.size > 0 ? ` Did you mean ${quote(nearest(unknown, blockById.keys()))}?` : '';
  return refuse('--blocks', `There is no block ${quote(unknown)}.${offer}`);
}

export async function convert(model: Model, range: Range, options: Arguments['options']): Promise<Iterable<string>> {
  const [written] = options.format ?? [];
  const format =
    keywordIn(written, FORMAT_NAMES) ??
    refuse('--format', `Must be ${listWords(FORMAT_NAMES, 'or')}${written ? `, not ${quote(written)}` : ''}.`);
  const blocks = options.blocks && readBlocks(options.blocks, model);
  const step = options.step && (await readStep(options.step[0]));
  const { text, notes } = exportDesign(format, model, { range, blocks, step });

  const { hasRange, hasStep } = EXPORT_FORMATS[format];
  if (!hasRange && (options.from || options.to)) printError(`note: --from and --to have no effect on ${format}.`);
  if (!hasStep && options.step) printError(`note: --step has no effect on ${format}.`);
  for (const { block, message } of notes) printError(`note: ${block ? `${block}: ` : ''}${message}`);
  return text;
}
