import * as z from 'zod/mini';
import type { BlockDefinition, Built, Inputs, Ports } from '../blocks/define';
import { BLOCK_TYPES, BLOCKS, blockTypesOf, portsOfBlock, type BlockType } from '../blocks/registry';
import { changesIn } from '../design/changes';
import { expecting, since, versionOf, type Keys } from '../design/fields';
import { withAccepted } from '../design/finding';
import { Place } from '../design/place';
import { keywordIn, readKeys } from '../design/readKeys';
import { COMMON_KEYS, VERSIONS } from '../design/schema';
import type { System } from '../design/system';
import type { Block } from '../design/types';
import { NEVER } from '../signals/events';
import { asNumbers, ZERO } from '../signals/numbers';
import { OFF, risesOf } from '../signals/onOff';
import { shared } from '../signals/shared';
import type { Events, Numbers, OnOff, Signal } from '../signals/types';
import type { ModelBlock, Source } from './model';
import { inputInWords } from './wires';

/** What can be told of a block before its inputs are known. */
export interface BlockOutline {
  id: string;
  index: number;
  label: string;
  type: BlockType | undefined;
  raw: Block;
  ports: Ports;
}

const SILENT = { onOff: OFF, number: ZERO, event: NEVER };
const TYPE = expecting(z.enum(BLOCK_TYPES), 'a block type, such as "schedule"');
for (const version of VERSIONS.slice(1))
  since(
    version,
    TYPE,
    (type) => keywordIn(type, blockTypesOf(version - 1)) === undefined && keywordIn(type, BLOCK_TYPES) !== undefined,
  );
const BLOCK_KEYS = { ...COMMON_KEYS, type: TYPE };
const KEYS_BY_TYPE = new Map(BLOCK_TYPES.map((type) => [type, { ...BLOCK_KEYS, ...BLOCKS[type].keys }]));

export function outlineOf(raw: Block, index: number, version: number): BlockOutline {
  const id = typeof raw.id === 'string' ? raw.id : `blocks[${index}]`;
  const label = (typeof raw.name === 'string' && raw.name.trim()) || id;
  const type = keywordIn(raw.type, blockTypesOf(version));
  return { id, index, label, type, raw, ports: portsOfBlock(type, raw) };
}

function inputsFrom(sources: readonly Source[], system: System): Inputs {
  const into = (port: string): Signal[] => sources.filter((source) => source.port === port).map(({ signal }) => signal);
  // The wires' kinds have been checked.
  return {
    onOff: (port) => into(port) as OnOff[],
    numbers: (port) => into(port).map((signal) => (signal.kind === 'onOff' ? asNumbers(signal) : (signal as Numbers))),
    events: (port) =>
      into(port).map((signal) => (signal.kind === 'onOff' ? risesOf(signal, system.span.from) : (signal as Events))),
    named: (port) => sources.filter((source) => source.port === port),
  };
}

function warnOfUnwired({ inputs }: Ports, { optionalInputs }: Built, sources: readonly Source[], place: Place): void {
  for (const [port, input] of Object.entries(inputs)) {
    if (input.isOptional || optionalInputs?.includes(port) || sources.some((source) => source.port === port)) continue;
    const detail = `It counts as ${input.kind === 'number' ? '0' : 'off'}.`;
    place.warn('unconnected', port, () => ({ title: `Nothing is wired into ${inputInWords(input)}`, detail }));
  }
}

export function compileBlock(
  { id, index, label, type, raw, ports }: BlockOutline,
  sources: readonly Source[],
  system: System,
): ModelBlock {
  const place = new Place(`blocks[${index}]`, { block: id }, system.version);
  const { problems, notes } = place;
  const definition: BlockDefinition<Keys> | undefined = type && BLOCKS[type];
  // The keys of an unknown type cannot be judged.
  const settings = type
    ? readKeys(KEYS_BY_TYPE.get(type)!, raw, place)
    : readKeys(BLOCK_KEYS, raw, place, Object.keys(raw));
  const { disabled: isDisabled, accept: accepted } = settings;
  const built =
    problems.length === 0
      ? definition?.build(settings, { system, place, raw, inputs: inputsFrom(sources, system) })
      : undefined;
  const running = problems.length === 0 && !isDisabled ? built : undefined;
  const outputs: Record<string, Signal> = {};
  for (const port in ports.outputs)
    outputs[port] = running ? shared(running.outputs[port]) : SILENT[ports.outputs[port]];
  if (running) warnOfUnwired(ports, running, sources, place);
  // The spread comes late: at the head, it makes opening a small design a third slower.
  return {
    id,
    index,
    label,
    type,
    raw,
    ports,
    settings,
    isDisabled,
    accepted,
    problems,
    notes: withAccepted(notes, accepted),
    sources,
    clock: built?.clock,
    hasChanges:
      definition?.changing !== undefined &&
      system.version >= versionOf(definition.keys.changes) &&
      changesIn(raw).length > 0,
    triggers: definition?.hasTriggers ? (running?.schedule?.triggers ?? NEVER) : undefined,
    redundantPorts: built?.redundantPorts,
    ...running,
    outputs,
    findings: running?.findings && ((range, wording) => withAccepted(running.findings!(range, wording), accepted)),
  } as ModelBlock;
}
