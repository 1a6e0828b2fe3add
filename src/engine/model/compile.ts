import { BLOCKS } from '../blocks/registry';
import { withAccepted } from '../design/finding';
import { Place, type DesignProblem } from '../design/place';
import { numberIn, readKeys } from '../design/readKeys';
import { COMMON_KEYS, HEADER_KEYS } from '../design/schema';
import { checkStructure } from '../design/structure';
import { readSystem, type System } from '../design/system';
import type { Block, Design, Position } from '../design/types';
import { namedSpans } from '../signals/dayPlan';
import { DesignError } from '../support/errors';
import { quote } from '../support/text';
import { TZDB_VERSION } from '../time/tzdb';
import { compileBlock, outlineOf, type BlockOutline } from './compileBlock';
import type { Model, ModelBlock, Output, Source, Wire } from './model';
import { outputLabel, outputUnit } from './outputLabel';
import { outputKey } from './wires';
import { wiringOf } from './wiring';

const BLOCKS_PER_TURN = 500;
const POSITION_KEYS = { position: COMMON_KEYS.position };
const TOP_KEYS = ['$schema', 'format', 'version', 'system', 'blocks', 'connections'];

function readHeader(design: Design, place: Place): void {
  const { tzdb } = readKeys(HEADER_KEYS, design, place, TOP_KEYS);
  if (tzdb === undefined || tzdb === TZDB_VERSION) return;
  place.warn('tzdb-differs', 'tzdb', () => ({
    severity: 'info',
    title: `This design was saved with the zone data tzdb ${quote(tzdb)}, and is now run with ${TZDB_VERSION}`,
    detail: 'Times differ wherever a zone has changed its rules in between.',
  }));
}

function readOutlines(design: Design, version: number, place: Place, earlier?: Model): Map<string, BlockOutline> {
  const outlines = new Map<string, BlockOutline>();
  design.blocks?.forEach((raw, index) => {
    const known = earlier?.blocks[index];
    const outline = known?.raw === raw && known.index === index ? known : outlineOf(raw, index, version);
    const holder = outlines.get(outline.id);
    if (!holder) outlines.set(outline.id, outline);
    else
      place.refuse(
        `blocks[${index}].id`,
        `${quote(holder.id)} is already the id of blocks[${holder.index}]; ids must be unique.`,
      );
  });
  return outlines;
}

type Part = Record<string, unknown>;

function isSound({ problems, notes }: System | ModelBlock | Place): boolean {
  return problems.length + notes.length === 0;
}

/** A record's position, if it has a faultless one or none. */
function placing(record: Part): { position?: Position } | undefined {
  const place = new Place('');
  const read = readKeys(POSITION_KEYS, { position: record.position }, place);
  return isSound(place) ? read : undefined;
}

/** Whether what was compiled from one record holds for another, which is the same or has only been moved. */
function stillHolds(earlier: System | ModelBlock, before: Part, after: Part): boolean {
  if (before === after) return true;
  const isAlike = (key: string): boolean => key === 'position' || before[key] === after[key];
  return isSound(earlier) && Object.keys({ ...before, ...after }).every(isAlike) && placing(after) !== undefined;
}

function withRecord(block: ModelBlock, raw: Block): ModelBlock {
  return block.raw === raw
    ? block
    : ({ ...block, raw, settings: { ...block.settings, ...placing(raw) } } as ModelBlock);
}

function isWiredAlike(block: ModelBlock, outline: BlockOutline, sources: readonly Source[]): boolean {
  return (
    block.index === outline.index &&
    block.sources.length === sources.length &&
    block.sources.every(
      ({ port, signal, label, unit }, i) =>
        port === sources[i].port &&
        signal === sources[i].signal &&
        label === sources[i].label &&
        unit === sources[i].unit,
    )
  );
}

function spansOf({ dayPlans, clock }: ModelBlock, port: string): Output['spans'] {
  const plan = dayPlans?.get(port);
  return plan && ((range) => namedSpans(clock!, plan, range));
}

/** `others` has the same keys, with the outputs of the blocks that are not given. */
function outputsOf(blocks: readonly ModelBlock[], others?: Model['outputs']): Map<string, Output> {
  const outputs = new Map(others);
  for (const block of blocks) {
    for (const port in block.outputs) {
      const signal = block.outputs[port];
      const key = outputKey({ block: block.id, port });
      const triggers = signal.kind === 'event' ? signal : block.triggers;
      outputs.set(key, { key, block: block.id, port, signal, triggers, spans: spansOf(block, port) });
    }
  }
  return outputs;
}

/**
 * Works out what a design means. Throws a `DesignError` only for what cannot be opened at all; other faults are in
 * `problems`. The system and blocks of an `earlier` model are reused where the design shares their objects.
 */
export function compile(json: unknown, earlier?: Model): Model {
  for (const turns = compileInTurns(json, earlier); ;) {
    const { done, value } = turns.next();
    if (done) return value;
  }
}

/** As `compile`, but a large design stops now and then with the share that is done, so that a page can go on drawing. */
export function* compileInTurns(json: unknown, earlier?: Model): Generator<number, Model> {
  const design = checkStructure(json, earlier?.design);
  const top = new Place('');
  readHeader(design, top);
  const version = Number(numberIn(design.version));
  const keptSystem =
    earlier?.system.version === version && stillHolds(earlier.system, earlier.design.system, design.system)
      ? earlier.system
      : undefined;
  const hasSameHolidays =
    earlier && isSound(earlier.system) && earlier.design.system.holidays === design.system.holidays;
  const system = keptSystem ?? readSystem(design.system, version, hasSameHolidays ? earlier.system : undefined);
  const outlines = readOutlines(design, version, top, keptSystem && earlier);
  const { wires, order, into, places } = wiringOf(design, outlines, earlier);

  const blockById = new Map<string, ModelBlock>();
  const changed = new Set<string>();
  const isChanged = ({ from }: Wire): boolean => changed.has(from.block);
  for (const id of order) {
    if (blockById.size % BLOCKS_PER_TURN === BLOCKS_PER_TURN - 1) yield blockById.size / order.length;
    const outline = outlines.get(id)!;
    const before = keptSystem && earlier?.blockById.get(id);
    if (outline === before && wires === earlier?.wires && !into.get(id)?.some(isChanged)) {
      blockById.set(id, before);
      continue;
    }
    const namesInputs = outline.type && BLOCKS[outline.type].namesInputs;
    const sources = (into.get(id) ?? []).map(({ from, to }) => ({
      port: to.port,
      signal: blockById.get(from.block)!.outputs[from.port],
      label: namesInputs ? outputLabel({ blockById }, from) : undefined,
      unit: namesInputs ? outputUnit({ blockById }, from) : undefined,
      shifts: namesInputs ? spansOf(blockById.get(from.block)!, from.port) : undefined,
    }));
    const isKept = before && isWiredAlike(before, outline, sources) && stillHolds(before, before.raw, outline.raw);
    blockById.set(id, isKept ? withRecord(before, outline.raw) : compileBlock(outline, sources, system));
    if (blockById.get(id) !== before) changed.add(id);
  }

  const blocks = Array.from(outlines.keys(), (id) => blockById.get(id)!);
  const problems: DesignProblem[] = [];
  const notes: Model['notes'][number][] = [];
  for (const part of [top, system, ...blocks, ...places]) {
    if (isSound(part)) continue;
    for (const problem of part.problems) problems.push(problem);
    // What belongs to no block is the system's to accept.
    for (const note of 'raw' in part ? part.notes : withAccepted(part.notes, system.settings.accept)) notes.push(note);
  }
  const systemPosition = keptSystem ? placing(design.system)?.position : system.settings.position;
  return {
    design,
    system,
    systemPosition,
    blocks,
    blockById,
    order,
    wires,
    outputs:
      wires === earlier?.wires
        ? outputsOf(
            Array.from(changed, (id) => blockById.get(id)!),
            earlier.outputs,
          )
        : outputsOf(blocks),
    problems,
    notes,
  };
}

/** As `compile`, but refuses a design with any fault. */
export function compileStrictly(json: unknown): Model {
  const model = compile(json);
  if (model.problems.length === 0) return model;
  throw new DesignError(
    model.problems.map(({ path, message, suggestions }) => ({ path, message, ...(suggestions && { suggestions }) })),
  );
}
