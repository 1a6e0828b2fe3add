import type { BlockOfType, Model } from '../../engine/model/model';
import { refuse } from '../../engine/support/errors';
import { listWords, quote } from '../../engine/support/text';
import type { Export, ExportScope } from '../export/exportFormats';
import { encodeSchedule, type CrateSchedule } from './codec';
import { crateSchedule, Mismatch } from './crateSchedule';
import { isSchedule } from '../../engine/model/eras';

const MOST_NAMED = 8;

function onlySchedule({ blocks }: ExportScope): BlockOfType<'schedule'> {
  const schedules = blocks.filter((block) => block.type === 'schedule');
  const running = schedules.length > 1 ? schedules.filter(({ isDisabled }) => !isDisabled) : schedules;
  if (running.length === 1) return running[0];
  if (schedules.length === 0) refuse('', 'chrono-light takes one Schedule block, and there is none to export.');
  const ids = schedules.slice(0, MOST_NAMED).map(({ id }) => id);
  const choices = listWords(schedules.length > MOST_NAMED ? [...ids, 'another'] : ids, 'or');
  return refuse('', `chrono-light takes one schedule. Choose one block: ${choices}.`);
}

function forCrate(block: BlockOfType<'schedule'>, model: Model): CrateSchedule {
  const { schedule, settings, label, isDisabled } = block;
  try {
    if (!schedule) throw new Mismatch(isDisabled ? 'it is disabled' : 'it needs repair');
    if (!isSchedule(block)) throw new Mismatch('the crate has no changes from a date on');
    return crateSchedule(block.schedule, settings.repetition, model.system.calendar);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    return refuse('', `${quote(label)} cannot be written for chrono-light, because ${error.message}.`);
  }
}

/** One schedule as chrono-light's bytes, in hex. They hold its whole life, so the range plays no part. */
export function exportScale(model: Model, scope: ExportScope): Export {
  const block = onlySchedule(scope);
  const found = forCrate(block, model);
  const hex = Array.from(encodeSchedule(found), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const messages = ['The bytes hold its triggers in UTC, and not the length of its windows.'];
  if (found.start.day > 28 && found.series.some(({ unit }) => unit === 'month' || unit === 'year'))
    messages.push('If the crate is asked after the end of a short month, it misses the day that overflowed from it.');
  const others = scope.blocks.filter((other) => other !== block);
  return {
    text: [`0x${hex}\n`],
    notes: [
      ...messages.map((message) => ({ block: block.id, message })),
      ...others.map(({ id }) => ({ block: id, message: 'Left out: the bytes hold one schedule.' })),
    ],
  };
}
