import type { Block, SystemSettings } from '../../../engine/design/types';
import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { BLOCKS, type BlockType } from '../../../engine/blocks/registry';
import { outputKey } from '../../../engine/model/wires';
import { attempt } from '../../../engine/support/attempt';
import { refuse } from '../../../engine/support/errors';
import { Draft } from '../../reading/draft';
import type { Reading, ReadOptions } from '../../reading/reading';
import { readFileText } from '../../text/fileText';
import { OWN_ANNOTATION } from '../library/conventions';
import { chooseModel, type ChosenModel } from './chooseModel';
import { noteDifferences, zoneNamedIn } from './differences';
import { folded } from './folding';
import { readNetwork, type Network, type Node } from './network';
import { placeCards } from './placements';
import { Parameters } from './scope/parameters';
import { annotationOf, readSimulation } from './simulation';
import { parseModelica } from './syntax/classes';
import type { ClassDefinition } from './syntax/tree';

/** A longer description is prose, and no name. */
const LONGEST_NAME = 60;

const lineOf = ({ element }: Node): number => element.member.component.lines.first;
const isOfLibrary = ({ element }: Node): boolean => element.className.startsWith('DateTime.Basic.');

/** The description, where the class is named after it. */
function designName({ name, description }: ClassDefinition): string {
  const letters = (text: string): string =>
    text
      .normalize('NFKD')
      .replace(/[^a-z\d]/gi, '')
      .toLowerCase();
  const isNamedAfter = [letters(description), `design${letters(description)}`].includes(letters(name));
  return isNamedAfter && description ? description : name.replace(/^'|'$/g, '');
}

/** "Power [kW]" is a name and a unit. */
function labelsOf({ block, element, isHelper, name: id }: Node): Partial<Block> {
  const description = isHelper ? '' : element.member.component.description.trim();
  const bracket = 'unit' in BLOCKS[block.type as BlockType].keys ? / \[([^[\]]{1,20})\]$/.exec(description) : null;
  const name = description.slice(0, bracket?.index);
  return { ...(name && name !== id && name.length <= LONGEST_NAME && { name }), ...(bracket && { unit: bracket[1] }) };
}

/** Components come before helpers, so that they keep their names as ids. */
function addBlocks({ nodes, links }: Network, draft: Draft): Map<string, Node> {
  const ids = new Map<Node, string>();
  for (const node of nodes.toSorted((a, b) => Number(a.isHelper) - Number(b.isHelper))) {
    const { lines } = node.element.member.component;
    const id = draft.add({ id: node.name, ...labelsOf(node), ...node.block }, lines);
    ids.set(node, id);
    if (id !== node.name && !node.isHelper) draft.note('changed', lines.first, `${node.name} has the id ${id}.`);
  }
  for (const { from, to } of links)
    draft.connections.push({
      from: outputKey({ block: ids.get(from.node)!, port: from.port }),
      to: `${ids.get(to.node)}.${to.port}`,
    });
  return new Map([...ids].map(([node, id]) => [id, node]));
}

/** A wire that a design cannot have is left out. A faulty setting is refused, as a simulator would refuse it. */
function checkedModel(draft: Draft, system: SystemSettings, nodes: Map<string, Node>, { links }: Network): Model {
  const model = compile(draft.finish(undefined, system).design);
  const faulty = new Set<number>();
  for (const { block, connection, key, message } of model.problems) {
    if (connection === undefined) {
      const node = nodes.get(block ?? '');
      refuse(node ? `line ${lineOf(node)}, ${node.name}.${key}` : key, message);
    }
    faulty.add(connection);
    draft.note('left out', links[connection].line, `This connection is left out. ${message}`);
  }
  const kept = draft.connections.filter((_, index) => !faulty.has(index));
  draft.connections.length = 0;
  for (const connection of kept) draft.connections.push(connection);
  return model;
}

function placeBlocks(
  { flat, instance }: ChosenModel,
  model: Model,
  nodes: Map<string, Node>,
  system: SystemSettings,
): void {
  const annotated = annotationOf(instance, OWN_ANNOTATION).map(({ modification, scope }) => ({
    member: { component: { annotation: modification }, scope },
  }));
  placeCards([
    ...(flat.systems.length > 0 ? flat.systems : annotated).map(({ member }) => ({
      member,
      isMinor: false,
      place: (position: Block['position']) => void (system.position = position),
    })),
    ...model.blocks
      .filter(({ id }) => !nodes.get(id)!.isHelper)
      .map(({ id, ports, raw }) => ({
        member: nodes.get(id)!.element.member,
        ports,
        isMinor: id.includes('_') && nodes.has(id.replace(/_[^_]*$/, '')),
        place: (position: Block['position']) => void (raw.position = position),
      })),
  ]);
}

/** A model that uses the DateTime library. Throws `NeedsOption` for the class, or for a zone if it has no system. */
export function readModelica(text: string, options: ReadOptions): Reading {
  const chosen = chooseModel(parseModelica(readFileText(text)), options.className);
  const { instance, flat } = chosen;
  const draft = new Draft();
  const { settings, simulation } = readSimulation(chosen, options, draft);
  for (const { kind, line, message } of flat.notes) draft.note(kind, line, message);
  const network = folded(readNetwork(flat, simulation, draft));
  const nodes = addBlocks(network, draft);
  const model = checkedModel(draft, settings, nodes, network);

  const libraryLines = [...nodes]
    .filter(([, node]) => isOfLibrary(node))
    .map(([id, node]) => [id, lineOf(node)] as const);
  noteDifferences(model, simulation, new Map(libraryLines), draft);
  for (const node of nodes.values())
    if (node.element.className.endsWith('Threshold'))
      draft.note('changed', lineOf(node), `${node.name} becomes a Check, which reports an error while it is on.`);
  placeBlocks(chosen, model, nodes, settings);
  const description =
    flat.systems[0]?.member.component.description ??
    attempt(() => new Parameters(annotationOf(instance, OWN_ANNOTATION)).string('zoneName')) ??
    '';
  const timezone = zoneNamedIn(description, model, simulation) ?? settings.timezone;
  return draft.finish(designName(instance.definition), { ...settings, timezone });
}
