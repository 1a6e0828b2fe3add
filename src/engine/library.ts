import { findingMessage, type Finding as EngineFinding } from './design/finding';
import { keywordIn } from './design/readKeys';
import type { System } from './design/system';
import { findingsOf } from './model/findings';
import type { Model, Output } from './model/model';
import { DEFAULT_OUTPUT, outputKey } from './model/wires';
import type { Finding, OpenDesign } from './publicTypes';
import { PERIOD_NAMES, periodsOf } from './time/periods';
import { figuresOf } from './queries/totals/totals';
import { listEvents } from './signals/events';
import { NEAR_YEARS, searchChange } from './signals/nextChange';
import { listWindows } from './signals/onOff';
import { triggerAfter, triggerBefore } from './signals/seek';
import type { Events, OnOff } from './signals/types';
import { valueAt } from './signals/value';
import { DesignError, InputError, refuse } from './support/errors';
import { listWords, nearest, quote } from './support/text';
import { readInstant } from './time/moment';
import { ALL_TIME, MILLISECOND, SECOND, type Instant, type Range } from './time/units';

const OUTSIDE_YEARS = 'is outside the supported years, 1970 to 4000.';

/** A finding as programs and the command line get it. */
export function publicFinding(finding: EngineFinding, { clock, toSeconds }: System): Finding {
  const { code, severity, accepted, block, at, count } = finding;
  const when = at === undefined ? {} : { t: toSeconds(at), at: clock.iso(at) };
  return {
    code,
    severity,
    ...(accepted && { accepted }),
    ...(block !== undefined && { block }),
    ...when,
    count,
    message: findingMessage(finding),
  };
}

function findOutput(model: Model, id: string): Output {
  const [block, port = DEFAULT_OUTPUT] = String(id).split('.');
  const output = model.outputs.get(outputKey({ block, port }));
  if (output) return output;
  const keys = [...model.outputs.values()].filter((other) => other.block === block).map(({ key }) => quote(key));
  if (keys.length > 0) refuse('id', `${quote(id)} is not an output. Write ${listWords(keys, 'or')}.`);
  const offer = model.outputs.size > 0 ? ` Did you mean ${quote(nearest(block, model.outputs.keys()))}?` : '';
  return refuse('id', `There is no block ${quote(id)}.${offer}`);
}

function secondsSince(start: Instant, instants: readonly Instant[]): Float64Array {
  const seconds = new Float64Array(instants.length);
  for (let i = 0; i < seconds.length; i++) seconds[i] = (instants[i] - start) / SECOND;
  return seconds;
}

/** The library's face on a model: ids and simulation seconds in, plain values out. */
export function libraryOver(model: Model): OpenDesign {
  const { system } = model;

  /** Times beyond the supported years are moved to their ends, where nothing fires. */
  function clamped(name: string, t: number): Instant {
    if (typeof t !== 'number' || Number.isNaN(t)) refuse(name, `Must be simulation seconds, not ${quote(t)}.`);
    return Math.min(Math.max(system.toInstant(t), ALL_TIME.from), ALL_TIME.to);
  }

  function instant(t: number): Instant {
    const at = clamped('t', t);
    return at === system.toInstant(t) ? at : refuse('t', `${t} ${OUTSIDE_YEARS}`);
  }

  function range(from?: number, to?: number): Range {
    return {
      from: from === undefined ? system.span.from : clamped('from', from),
      to: to === undefined ? system.span.to : clamped('to', to),
    };
  }

  function eventsOf(id: string): Events {
    return findOutput(model, id).triggers ?? refuse('id', `${quote(id)} has no triggers; only schedules and edges do.`);
  }

  function onOffOf(id: string, lack: string): OnOff {
    const { signal } = findOutput(model, id);
    return signal.kind === 'onOff' ? signal : refuse('id', `${quote(id)} has no ${lack}; only on/off outputs do.`);
  }

  function changeAfter(signal: OnOff, at: Instant): Instant | undefined {
    const { change, searchedUntil, isCutShort } = searchChange(signal, at);
    if (!isCutShort) return change;
    const reach = system.clock.iso(searchedUntil!);
    return refuse('id', `It does not change before ${reach}, and is too busy to search for ${NEAR_YEARS} years.`);
  }

  function timeOfDate(date: Date): number {
    if (Number.isNaN(date.getTime())) refuse('date', 'It is an invalid Date.');
    const at = system.clock.scale.fromUnix(date.getTime() * MILLISECOND);
    if (at < ALL_TIME.from || at > ALL_TIME.to) refuse('date', `${date.toISOString()} ${OUTSIDE_YEARS}`);
    return system.toSeconds(at);
  }

  /** Far out, seconds cannot tell neighbouring microseconds apart; a loop over `next` must still move on. */
  function step<S>(signal: S, t: number, find: (signal: S, at: Instant) => Instant | undefined): number | null {
    let at = find(signal, clamped('t', t));
    while (at !== undefined && system.toSeconds(at) === t) at = find(signal, at);
    return at === undefined ? null : system.toSeconds(at);
  }

  return {
    triggers(id, fromSeconds, toSeconds) {
      const { from, to } = range(fromSeconds, toSeconds);
      return secondsSince(system.span.from, listEvents(eventsOf(id), from, to));
    },
    windows(id, fromSeconds, toSeconds) {
      const signal = onOffOf(id, 'windows');
      const { from, to } = range(fromSeconds, toSeconds);
      const ends = listWindows(signal, from, to);
      return Array.from({ length: ends.length / 2 }, (_, i) => ({
        t0: system.toSeconds(ends[2 * i]),
        t1: system.toSeconds(ends[2 * i + 1]),
      }));
    },
    next: (id, t) => step(eventsOf(id), t, triggerAfter),
    previous: (id, t) => step(eventsOf(id), t, triggerBefore),
    nextChange: (id, t) => step(onOffOf(id, 'changes between on and off'), t, changeAfter),
    valueAt: (id, t) => valueAt(findOutput(model, id).signal, instant(t)),
    totals(id, by, from, to) {
      const { signal } = findOutput(model, id);
      const name =
        keywordIn(by, PERIOD_NAMES) ?? refuse('by', `Must be ${listWords(PERIOD_NAMES, 'or')}, not ${quote(by)}.`);
      return Array.from(periodsOf(system.clock, name, range(from, to)), (period) => ({
        period: period.label,
        t0: system.toSeconds(period.from),
        t1: system.toSeconds(period.to),
        ...figuresOf(signal, period),
      }));
    },
    findings: (from, to) => findingsOf(model, range(from, to)).map((finding) => publicFinding(finding, system)),
    toTime(text) {
      // oxlint-disable-next-line no-restricted-globals -- only the caller's milliseconds are read
      if (text instanceof Date) return timeOfDate(text);
      try {
        return system.toSeconds(readInstant(String(text), system.clock));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new DesignError([{ path: 'text', message: error.message, suggestions: error.suggestions }]);
      }
    },
    // oxlint-disable-next-line no-restricted-globals -- it is given its milliseconds
    toDate: (t) => new Date(Math.floor(system.clock.scale.toUnix(instant(t)) / MILLISECOND)),
    toDateTime: (t) => system.clock.iso(instant(t)),
  };
}
