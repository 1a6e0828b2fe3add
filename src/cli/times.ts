import type { System } from '../engine/design/system';
import { InputError, refuse } from '../engine/support/errors';
import { readInstant } from '../engine/time/moment';
import { ALL_TIME, DAY, FIRST_YEAR, LAST_YEAR, type Instant, type Range } from '../engine/time/units';
import type { Arguments } from './arguments';

const SECONDS = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Names the option in a parser's refusal. */
export function readOption<T>(option: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) refuse(option, error.message);
    throw error;
  }
}

function anyTime(option: string, text: string, system: System): Instant {
  if (SECONDS.test(text.trim())) return system.toInstant(Number(text));
  return readOption(option, () => readInstant(text, system.clock));
}

export function readTime(option: string, text: string, system: System): Instant {
  const at = anyTime(option, text, system);
  if (at >= ALL_TIME.from && at <= ALL_TIME.to) return at;
  return refuse(option, `${text} is outside the supported years, ${FIRST_YEAR} to ${LAST_YEAR}.`);
}

/** An end beyond the supported years is moved to theirs, as the library does. */
export function readRange(options: Arguments['options'], system: System): Range {
  const [from, to] = (['from', 'to'] as const).map((end) => {
    const text = options[end]?.[0];
    if (text === undefined) return system.span[end];
    return Math.min(Math.max(anyTime(`--${end}`, text, system), ALL_TIME.from), ALL_TIME.to);
  });
  if (from <= to) return { from, to };
  const [start, end] = [system.clock.iso(from), system.clock.iso(to)];
  if (!options.to) refuse('--from', `${start} is after the design's stop, ${end}. Give --to as well.`);
  if (!options.from) refuse('--to', `${end} is before the design's start, ${start}. Give --from as well.`);
  return refuse('--to', `${end} is before --from, ${start}.`);
}

/** The span, widened to all that a command looks at, so that a holiday file's yearly events reach that far. */
export function reachOf(options: Arguments['options'], system: System): Range {
  const { from, to } = readRange(options, system);
  const [asked, since] = (['at', 'since'] as const).map((name) =>
    (options[name] ?? []).map((text) => readTime(`--${name}`, text, system)),
  );
  // The next trigger may be in the following year.
  const instants = [
    from,
    to,
    system.span.from,
    system.span.to,
    ...since,
    ...asked.flatMap((at) => [at, at + 366 * DAY]),
  ];
  return { from: Math.min(...instants), to: Math.max(...instants) };
}
