// The JSON of `run`, `next` and `diff`, written a row at a time: 5 million rows do not fit in one string.
import type { System } from '../engine/design/system';
import type { Model, Output } from '../engine/model/model';
import type { Finding } from '../engine/publicTypes';
import type { Difference } from '../engine/queries/compare/comparison';
import { outputPair } from '../engine/queries/compare/outputPairs';
import { countEvents, listEvents } from '../engine/signals/events';
import { searchChange } from '../engine/signals/nextChange';
import { countWindows, isOn, listWindows } from '../engine/signals/onOff';
import { triggerAfter } from '../engine/signals/seek';
import type { Events, OnOff } from '../engine/signals/types';
import { valueAt } from '../engine/signals/value';
import { refuse } from '../engine/support/errors';
import { refuseTooManyInAll } from '../engine/support/limits';
import { justAfter, type Instant, type Range } from '../engine/time/units';
import type { Arguments } from './arguments';
import { printError } from './output';
import { readTime } from './times';

type Text = Iterable<string>;

function* list(indent: string, length: number, row: (index: number) => string): Text {
  for (let index = 0; index < length; index++) yield `${index === 0 ? '[' : ','}\n${indent}  ${row(index)}`;
  yield length === 0 ? '[]' : `\n${indent}]`;
}

/** Members are made only when their turn comes. Keys are ids and ports, which need no escapes. */
function* object(indent: string, members: [key: string, value: (indent: string) => Text][]): Text {
  for (const [index, [key, value]] of members.entries()) {
    yield `${index === 0 ? '{' : ','}\n${indent}  "${key}": `;
    yield* value(`${indent}  `);
  }
  yield members.length === 0 ? '{}' : `\n${indent}}`;
  if (indent === '') yield '\n';
}

function timeOf(at: Instant, { toSeconds, clock }: System): string {
  return `"t": ${toSeconds(at)}, "at": "${clock.iso(at)}"`;
}

function triggerList(indent: string, instants: readonly Instant[], system: System): Text {
  return list(indent, instants.length, (index) => `{ ${timeOf(instants[index], system)} }`);
}

function windowList(indent: string, ends: readonly Instant[], { toSeconds, clock }: System): Text {
  return list(indent, ends.length / 2, (index) => {
    const [start, end] = [ends[2 * index], ends[2 * index + 1]];
    return `{ "t0": ${toSeconds(start)}, "t1": ${toSeconds(end)}, "start": "${clock.iso(start)}", "end": "${clock.iso(end)}" }`;
  });
}

function oneLine(record: object): string {
  const members = Object.entries(record).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

function refuseTooManyTriggers(outputs: readonly Output[], { from, to }: Range): void {
  refuseTooManyInAll(outputs, ({ triggers }, room) => (triggers ? countEvents(triggers, from, to, room) : 0));
}

export function runListing(model: Model, range: Range, options: Arguments['options'], findings: () => Finding[]): Text {
  const { system } = model;
  const { from, to } = range;
  const instants = (options.at ?? []).map((text) => readTime('--at', text, system));
  const outputs = [...model.outputs.values()];
  refuseTooManyTriggers(outputs, range);
  refuseTooManyInAll(outputs, ({ signal }, room) =>
    signal.kind === 'onOff' ? countWindows(signal, from, to, room) : 0,
  );

  function listsOf(indent: string, { triggers, signal }: Output): Text {
    const members: Parameters<typeof object>[1] = [];
    if (triggers) members.push(['triggers', (inner) => triggerList(inner, listEvents(triggers, from, to), system)]);
    if (signal.kind === 'onOff')
      members.push(['windows', (inner) => windowList(inner, listWindows(signal, from, to), system)]);
    return object(indent, members);
  }

  function sample(index: number): string {
    const values = Object.fromEntries(outputs.map(({ key, signal }) => [key, valueAt(signal, instants[index])]));
    return `{ ${timeOf(instants[index], system)}, "values": ${oneLine(values)} }`;
  }

  const listed = outputs.filter(({ signal }) => signal.kind !== 'number');
  return object('', [
    [
      'blocks',
      (indent) =>
        object(
          indent,
          listed.map((output) => [output.key, (inner) => listsOf(inner, output)]),
        ),
    ],
    ['samples', (indent) => list(indent, instants.length, sample)],
    ['findings', (indent) => list(indent, findings().length, (index) => oneLine(findings()[index]))],
  ]);
}

export function nextListing(model: Model, options: Arguments['options']): Text {
  const { system } = model;
  if (options.at?.length !== 1) refuse('--at', 'Give it once: the time after which to look for the next trigger.');
  const at = readTime('--at', options.at[0], system);
  const since = options.since ? readTime('--since', options.since[0], system) : at;
  if (since > at) refuse('--since', `${system.clock.iso(since)} is after --at, ${system.clock.iso(at)}.`);
  const missed = { from: justAfter(since), to: justAfter(at) };
  const schedules = model.blocks.filter(({ triggers }) => triggers).map(({ id }) => model.outputs.get(id)!);
  refuseTooManyTriggers(schedules, missed);

  const timeOrNull = (time: Instant | undefined): string =>
    time === undefined ? 'null' : `{ ${timeOf(time, system)} }`;

  function stateOf(key: string, signal: OnOff): Text {
    const { change, searchedUntil } = searchChange(signal, at);
    if (searchedUntil !== undefined)
      printError(`${key}: no change before ${system.clock.iso(searchedUntil)}, where the search was given up.`);
    return [`{ "on": ${isOn(signal, at)}, "until": ${timeOrNull(change)} }`];
  }

  function answerFor(indent: string, { triggers }: Output): Text {
    return object(indent, [
      ['next', () => [timeOrNull(triggerAfter(triggers!, at))]],
      ['missed', (inner) => triggerList(inner, listEvents(triggers!, missed.from, missed.to), system)],
    ]);
  }

  return object('', [
    [
      'blocks',
      (indent) =>
        object(
          indent,
          schedules.map((output) => [output.key, (inner) => answerFor(inner, output)]),
        ),
    ],
    [
      'states',
      (indent) =>
        object(
          indent,
          [...model.outputs.values()].flatMap(({ key, signal }) =>
            signal.kind === 'onOff' ? [[key, () => stateOf(key, signal)]] : [],
          ),
        ),
    ],
  ]);
}

export function diffListing(
  before: Model,
  after: Model,
  differences: readonly Difference[],
  { from, to }: Range,
): Text {
  const { system } = after;
  const outputs = differences.map(({ output, figures, sentences }) => {
    if (!figures) refuse('', `${sentences[0]} Choose a shorter range.`);
    const { windows, triggers, numbers } = outputPair(before, after, output);
    const lists = Object.entries<OnOff | Events>({
      ...(windows && { gained: windows.gained, lost: windows.lost }),
      ...(triggers && { triggersGained: triggers.gained, triggersLost: triggers.lost }),
      ...(numbers && { changed: numbers.changed }),
    });
    return { output, lists, integrals: figures.numbers };
  });
  refuseTooManyInAll(
    outputs.flatMap(({ lists }) => lists),
    ([, signal], room) =>
      signal.kind === 'event' ? countEvents(signal, from, to, room) : countWindows(signal, from, to, room),
  );

  function membersOf({ lists, integrals }: (typeof outputs)[number]): Parameters<typeof object>[1] {
    const members: Parameters<typeof object>[1] = lists.map(([key, signal]) => [
      key,
      (indent) =>
        signal.kind === 'event'
          ? triggerList(indent, listEvents(signal, from, to), system)
          : windowList(indent, listWindows(signal, from, to), system),
    ]);
    if (integrals) members.push(['integral', () => [oneLine({ old: integrals.before, new: integrals.after })]]);
    return members;
  }

  return object('', [
    [
      'outputs',
      (indent) =>
        object(
          indent,
          outputs.map((one) => [one.output, (inner) => object(inner, membersOf(one))]),
        ),
    ],
  ]);
}
