import { keywordIn } from '../engine/design/readKeys';
import type { Model } from '../engine/model/model';
import { PERIOD_NAMES } from '../engine/time/periods';
import { refuse } from '../engine/support/errors';
import { listWords, nearest, quote } from '../engine/support/text';
import { toMicros, type Micros, type Range } from '../engine/time/units';
import { EXPORT_FORMATS, FORMAT_NAMES } from '../formats/export/exportFormats';
import { exportDesign } from '../formats/exportDesign';
import type { Arguments } from './arguments';
import { nameOf, readText } from './input';
import { printError } from './output';
import { readOption } from './times';

async function readStep(text: string): Promise<Micros> {
  const { parseDuration } = await import('../formats/text/durationText');
  const step = toMicros(readOption('--step', () => parseDuration(text)));
  return step > 0 ? step : refuse('--step', `Must be longer than 0, not ${quote(text)}.`);
}

function refuseUnknown(name: string, { blockById }: Model): void {
  const [id, ...port] = name.split('.');
  const block = blockById.get(id);
  if (!block) {
    const offer = blockById.size > 0 ? ` Did you mean ${quote(nearest(id, blockById.keys()))}?` : '';
    refuse('--blocks', `There is no block ${quote(id)}.${offer}`);
  }
  const outputs = Object.keys(block.outputs).map((each) => `${id}.${each}`);
  if (port.length > 0 && !outputs.includes(name))
    refuse('--blocks', `${quote(name)} is not an output. Write ${listWords([id, ...outputs].map(quote), 'or')}.`);
}

function readBlocks(lists: readonly string[], model: Model): string[] | undefined {
  const names = lists.flatMap((list) => list.split(',')).map((name) => name.trim());
  for (const name of names) refuseUnknown(name, model);
  return names.length > 0 ? names : undefined;
}

function readKeyword<T extends string>(option: string, written: string | undefined, keywords: readonly T[]): T {
  return (
    keywordIn(written, keywords) ??
    refuse(option, `Must be ${listWords(keywords, 'or')}${written ? `, not ${quote(written)}` : ''}.`)
  );
}

export async function convert(model: Model, range: Range, options: Arguments['options']): Promise<Iterable<string>> {
  const format = readKeyword('--format', options.format?.[0], FORMAT_NAMES);
  const blocks = readBlocks([...(options.blocks ?? []), ...(options.block ?? [])], model);
  const by = options.by && readKeyword('--by', options.by[0], PERIOD_NAMES);
  const headers = options.headers && readKeyword('--headers', options.headers[0], ['ids', 'names']);
  const step = options.step && (await readStep(options.step[0]));
  const withoutLibrary = options['without-library'] !== undefined;
  if (options.updates && format !== 'ics') refuse('--updates', 'Only a calendar can be updated: use --format ics.');
  const updates = await Promise.all(
    (options.updates ?? []).map(async (file) => ({ name: nameOf(file), text: await readText(file) })),
  );
  const { text, notes, companion } = exportDesign(format, model, {
    range,
    blocks,
    step,
    by,
    headers,
    withoutLibrary,
    updates,
  });

  const { takes } = EXPORT_FORMATS[format];
  if (!takes.includes('range') && !takes.includes('year') && (options.from || options.to))
    printError(`note: --from and --to have no effect on ${format}.`);
  for (const name of ['step', 'by', 'headers', 'without-library'] as const)
    if (options[name] && !takes.includes(name)) printError(`note: --${name} has no effect on ${format}.`);
  for (const { block, message } of notes) printError(`note: ${block ? `${block}: ` : ''}${message}`);
  if (companion) printError(`note: ${companion.about}:\n${companion.text.trimEnd()}`);
  return text;
}
