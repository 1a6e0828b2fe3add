import type { NewBlock } from '../../engine/edit/edits';
import { withKeys } from '../../engine/edit/stored/keys';
import { InputError, refuse } from '../../engine/support/errors';
import { Draft } from '../reading/draft';
import { NeedsOption, type Reading, type ReadOptions } from '../reading/reading';
import { parseHours } from './parseHours';
import { storedHours } from './storedHours';

/** Throws an `InputError` for text that cannot be read whole. */
export function hoursBlock(text: string, workdays?: readonly number[]): NewBlock {
  if (!/[^\s;,]/.test(text)) throw new InputError('There are no hours in it.');
  const hours = parseHours(text.trim(), { workdays });
  return { type: 'hours', name: 'Weekly hours', ...withKeys(storedHours(hours), { unit: hours.unit }) };
}

/** A design with one block, from a line of hours. */
export function readHours(text: string, options: ReadOptions): Reading {
  const draft = new Draft();
  try {
    draft.add({ ...hoursBlock(text), id: 'hours' }, { first: 1, last: text.trimEnd().split('\n').length });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse('', error.message);
  }
  const { timezone } = options;
  if (timezone === undefined)
    throw new NeedsOption('timezone', 'The file names no time zone. Its hours are local ones.');
  return draft.finish(undefined, { startDateTime: draft.startFrom(options), timezone });
}
