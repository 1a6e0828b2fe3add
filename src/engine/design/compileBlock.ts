import * as z from 'zod/mini';
import type { BlockDefinition, Inputs } from '../blocks/define';
import { BLOCK_TYPES, BLOCKS, type BlockType } from '../blocks/registry';
import { NEVER } from '../signals/events';
import { asNumbers, ZERO } from '../signals/numbers';
import { OFF, risesOf } from '../signals/onOff';
import { shared } from '../signals/shared';
import type { Events, Numbers, OnOff, Signal } from '../signals/types';
import { expecting, type Keys } from './fields';
import type { ModelBlock, Source } from './model';
import { Place } from './place';
import { keywordIn, readKeys } from './readKeys';
import { COMMON_KEYS } from './schema';
import type { System } from './system';
import type { Block } from './types';

/** What can be told of a block before its inputs are known. */
export interface BlockOutline {
  id: string;
  index: number;
  label: string;
  type: BlockType | undefined;
  raw: Block;
}

const SILENT = { onOff: OFF, number: ZERO, event: NEVER };
const BLOCK_KEYS = { ...COMMON_KEYS, type: expecting(z.enum(BLOCK_TYPES), 'a block type, such as "schedule"') };
const KEYS_BY_TYPE = new Map(BLOCK_TYPES.map((type) => [type, { ...BLOCK_KEYS, ...BLOCKS[type].keys }]));

export function outlineOf(raw: Block, index: number): BlockOutline {
  const id = typeof raw.id === 'string' ? raw.id : `blocks[${index}]`;
  const label = (typeof raw.name === 'string' && raw.name.trim()) || id;
  return { id, index, label, type: keywordIn(raw.type, BLOCK_TYPES), raw };
}

function inputsFrom(sources: readonly Source[], system: System): Inputs {
  const into = (port: string): Signal[] => sources.filter((source) => source.port === port).map(({ signal }) => signal);
  // The wires' kinds have been checked.
  return {
    onOff: (port) => into(port) as OnOff[],
    numbers: (port) => into(port).map((signal) => (signal.kind === 'onOff' ? asNumbers(signal) : (signal as Numbers))),
    events: (port) =>
      into(port).map((signal) => (signal.kind === 'onOff' ? risesOf(signal, system.span.from) : (signal as Events))),
  };
}

function warnOfUnwired(definition: BlockDefinition<Keys>, sources: readonly Source[], place: Place): void {
  for (const [port, { kind, isOptional }] of Object.entries(definition.inputs)) {
    if (isOptional || sources.some((source) => source.port === port)) continue;
    const detail = `It counts as ${kind === 'number' ? '0' : 'off'}.`;
    place.warn('unconnected', port, () => ({ title: `Nothing is wired into the input ${port}`, detail }));
  }
}

export function compileBlock(
  { id, index, label, type, raw }: BlockOutline,
  sources: readonly Source[],
  system: System,
): ModelBlock {
  const place = new Place(`blocks[${index}]`, { block: id });
  const { problems, notes } = place;
  const definition: BlockDefinition<Keys> | undefined = type && BLOCKS[type];
  // The keys of an unknown type cannot be judged.
  const settings = type
    ? readKeys(KEYS_BY_TYPE.get(type)!, raw, place)
    : readKeys(BLOCK_KEYS, raw, place, Object.keys(raw));
  const isDisabled = settings.disabled;
  const built =
    problems.length === 0
      ? definition?.build(settings, { system, place, inputs: inputsFrom(sources, system) })
      : undefined;
  const running = problems.length === 0 && !isDisabled ? built : undefined;
  const outputs: Record<string, Signal> = {};
  if (definition) {
    for (const port in definition.outputs)
      outputs[port] = running ? shared(running.outputs[port]) : SILENT[definition.outputs[port]];
    if (running) warnOfUnwired(definition, sources, place);
  }
  const [clock, schedule, usesHolidays] = [built?.clock, running?.schedule, running?.usesHolidays];
  return {
    id,
    index,
    label,
    type,
    raw,
    settings,
    isDisabled,
    problems,
    notes,
    sources,
    outputs,
    clock,
    schedule,
    usesHolidays,
  } as ModelBlock;
}
