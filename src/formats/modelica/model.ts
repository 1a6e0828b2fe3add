import type { Model, ModelBlock } from '../../engine/model/model';
import { outputUnit } from '../../engine/model/outputLabel';
import { groupByTarget } from '../../engine/model/wires';
import { refuse } from '../../engine/support/errors';
import { groupDigits } from '../../engine/support/text';
import { SECOND, type Range } from '../../engine/time/units';
import { durationInWords } from '../../engine/words/time';
import type { Export, ExportScope } from '../export/exportFormats';
import { withSources } from '../export/scope';
import { notesOnReopening } from '../export/size';
import { PROFILE_CLASS, WRITERS } from './blocks';
import { Diagram, type Connector } from './diagram';
import { MANY_POINTS, outputInterval } from './interval';
import type { Slot } from './slot';
import { modelName, realLiteral, stringLiteral } from './syntax';
import { declareSystem, systemAnnotation } from './system';
import { constantSource } from './tables';

function intervalOf(diagram: Diagram): string {
  const { step, isExact } = outputInterval(diagram.pulses, diagram.range);
  const points = Math.round((diagram.range.to - diagram.range.from) / step);
  const messages = [
    !isExact && `The library may find an edge up to ${durationInWords(step)} late, which is the experiment's Interval.`,
    diagram.pulses.length > 0 &&
      points > MANY_POINTS &&
      `To meet every window, the experiment has ${groupDigits(points)} points. A shorter range has fewer.`,
  ];
  for (const message of messages) if (message) diagram.notes.push({ message });
  return realLiteral(step / SECOND);
}

/** A block that is disabled or needs repair keeps its place and its wires out. */
function writeOff(
  { outputs }: ModelBlock,
  { diagram, component, description, usedPorts }: Slot,
): Record<string, Connector> {
  const ports = Object.entries(outputs).filter(([port]) => port === 'y' || usedPorts.has(port));
  return Object.fromEntries(
    ports.map(([port, { kind }], index) => {
      const own = port === 'y' ? component : diagram.beside(component, port, 0, -24 * index);
      return [port, constantSource(diagram, own, kind !== 'number', description)];
    }),
  );
}

function descriptionOf(model: Model, { id, label }: ModelBlock): string | undefined {
  const unit = outputUnit(model, { block: id, port: 'y' });
  return unit ? `${label} [${unit}]` : label === id ? undefined : label;
}

function declareBlocks(diagram: Diagram, model: Model, blocks: readonly ModelBlock[]): void {
  const ids = new Set(blocks.map(({ id }) => id));
  const wires = model.wires.filter(({ to }) => ids.has(to.block));
  const into = groupByTarget(wires);
  const usedPorts = new Map(blocks.map(({ id }) => [id, new Set<string>()]));
  for (const { from } of wires) usedPorts.get(from.block)!.add(from.port);
  const outputs = new Map<string, Record<string, Connector>>();

  for (const id of model.order.filter((id) => ids.has(id))) {
    const block = model.blockById.get(id)!;
    const slot: Slot = {
      diagram,
      component: { name: diagram.names.ofBlock(id), at: diagram.places.byId.get(id)! },
      description: descriptionOf(model, block),
      usedPorts: usedPorts.get(id)!,
      sources: (port) =>
        (into.get(id) ?? [])
          .filter(({ to }) => to.port === port)
          .map(({ from }) => outputs.get(from.block)![from.port]),
      note: (message) => diagram.notes.push({ block: id, message }),
    };
    if (slot.component.name !== id) slot.note(`Named ${slot.component.name}, because Modelica cannot use its id.`);
    if (block.isDisabled) slot.note('Written as a constant, because it is disabled.');
    const isOff = block.isDisabled || block.problems.length > 0 || !block.type;
    outputs.set(id, isOff ? writeOff(block, slot) : WRITERS[block.type](block as never, slot));
  }
}

const isTriggeredProfile = (block: ModelBlock): boolean => block.type === 'profile' && !block.settings.repeats;
const hasMemory = (block: ModelBlock): boolean =>
  block.type === 'edge' || block.type === 'integrator' || isTriggeredProfile(block);

/** Blocks with memory start at t = 0, so a simulation that has any must too. */
function simulatedRange({ system: { span } }: Model, blocks: readonly ModelBlock[], range: Range): Range {
  if (range.from === span.from || !blocks.some(hasMemory)) return range;
  if (range.to <= span.from)
    refuse('', 'Edges, profiles and integrators start at t = 0, so the range must end after that.');
  return { from: span.from, to: range.to };
}

export function exportModelica(model: Model, scope: ExportScope): Export {
  const { blocks, notes } = withSources(model, scope.blocks);
  const range = simulatedRange(model, blocks, scope.range);
  if (range !== scope.range)
    notes.push({ message: 'The simulation starts at t = 0, as edges, profiles and integrators do.' });
  const diagram = new Diagram(model, blocks, range, scope.withoutLibrary);
  declareBlocks(diagram, model, blocks);
  const { usesLibrary } = diagram;
  if (usesLibrary) declareSystem(diagram);
  else if (diagram.causeAgainstLibrary)
    diagram.notes.unshift({
      message: `The model needs the Standard Library alone, because ${diagram.causeAgainstLibrary}.`,
    });
  const interval = intervalOf(diagram);
  const { name } = model.design;
  const className = diagram.names.fresh(modelName(name));
  const [start, stop] = [range.from, range.to].map((at) => realLiteral(model.system.toSeconds(at)));

  function* lines(): Generator<string> {
    yield `model ${className}${name ? ` ${stringLiteral(String(name))}` : ''}\n`;
    for (const { block, message } of diagram.notes)
      yield `  // ${`${block ?? 'System'}: ${message}`.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}\n`;
    if (blocks.some(isTriggeredProfile)) yield PROFILE_CLASS;
    for (const declaration of diagram.declarations) yield* declaration();
    if (diagram.connections.length > 0) yield 'equation\n';
    yield* diagram.connections;
    yield `  annotation(
    uses(Modelica(version = "4.0.0")),
    Diagram(coordinateSystem(extent = ${diagram.extent})),
    experiment(StartTime = ${start}, StopTime = ${stop}, Interval = ${interval})${usesLibrary ? '' : `,\n    ${systemAnnotation(diagram)}`});
end ${className};\n`;
  }

  return {
    text: lines(),
    notes: [...notes, ...diagram.notes, ...notesOnReopening(lines())],
    fileName: `${className}.mo`,
  };
}
