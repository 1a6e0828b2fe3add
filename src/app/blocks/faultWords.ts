import { BLOCKS } from '../../engine/blocks/registry';
import { COMMON_KEYS } from '../../engine/design/schema';
import type { ModelBlock } from '../../engine/model/model';
import { capitalise } from '../../engine/support/text';

/** The keys that are not their own best name. */
const NAMES = new Map(
  Object.entries({
    triggerDateTime: 'start',
    triggerTimezone: 'time zone',
    timezone: 'time zone',
    endDateTime: 'end',
    onTime: 'duration',
    offTime: 'end time',
    offAfterDays: 'days until the end',
    countdownTime: 'countdown',
    exceptDates: 'skipped dates',
    autocorrect: 'clock changes',
    color: 'colour',
    rrule: 'rule',
    gain: 'factor',
    k: 'factor',
    f: 'frequency',
    onValue: 'while on',
    offValue: 'while off',
    otherwise: 'value at other times',
  }),
);

function partInWords(part: string): string {
  const [, key, index] = /^(.*?)(?:\[(\d+)\].*)?$/s.exec(part)!;
  const name = NAMES.get(key) ?? key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return index === undefined ? name : `${name.replace(/s$/, '')} ${Number(index) + 1}`;
}

/** A message may name another of the block's keys, as the file has it. What the user wrote is in quotes, and stays. */
function withKeysInWords(message: string, keys: object): string {
  return message.replace(/"[^"]*"|\b[a-z]+[A-Z]\w*/g, (word) =>
    Object.hasOwn(keys, word) ? `“${capitalise(partInWords(word))}”` : word,
  );
}

/** A block's first fault with its setting: "Period 2, from: …". A key that the block does not have stays as it was written. */
export function faultInWords({ type, problems: [problem] }: ModelBlock): string | undefined {
  if (!problem?.key) return problem?.message;
  const isKnown = Object.hasOwn({ type, ...COMMON_KEYS, ...(type && BLOCKS[type].keys) }, problem.key.split(/[.[]/)[0]);
  return `${isKnown ? capitalise(problem.key.split('.').map(partInWords).join(', ')) : problem.key}: ${withKeysInWords(problem.message, type ? BLOCKS[type].keys : {})}`;
}
