// Our export writes some blocks as several components, named after the block. This makes them one again.
import type { Link, Network, Node } from './network';

/** The wires by their ends, and the blocks that have been folded away. */
class Folder {
  readonly gone = new Set<Node>();
  private readonly into = new Map<Node, Link[]>();
  private readonly uses = new Map<Node, number>();

  constructor({ nodes, links }: Network) {
    for (const node of nodes) this.into.set(node, []);
    for (const link of links) {
      this.into.get(link.to.node)!.push(link);
      this.uses.set(link.from.node, (this.uses.get(link.from.node) ?? 0) + 1);
    }
  }

  inputs(node: Node): Link[] {
    return this.into.get(node)!;
  }

  /** Whether the link comes from a component that was written for this block alone. */
  isPart(link: Link | undefined, owner: Node, suffix: string, type: string, uses = 1): link is Link {
    const node = link?.from.node;
    return node?.name === `${owner.name}_${suffix}` && node.block.type === type && this.uses.get(node) === uses;
  }

  /** Gives the owner the inputs of one of its parts. */
  takeOver(owner: Node, part: Node): void {
    for (const link of this.inputs(part)) link.to = { node: owner, port: 'u' };
    this.gone.add(part);
  }
}

function foldUnwired(node: Node, folder: Folder): void {
  for (const { from, to } of folder.inputs(node)) {
    const { name, block } = from.node;
    const isNothing = block.type === 'or' ? folder.inputs(from.node).length === 0 : block.value === 0;
    if (!isNothing || name.replace(/_\d+$/, '') !== `${node.name}_unwired`) continue;
    if (folder.inputs(node).filter((link) => link.to.port === to.port).length === 1) folder.gone.add(from.node);
  }
}

function foldSwitch(node: Node, folder: Folder): void {
  for (const link of folder.inputs(node)) {
    const { from, to } = link;
    if (!folder.isPart(link, node, to.port, 'constant')) continue;
    node.block[`${to.port}Value`] = from.node.block.value;
    folder.gone.add(from.node);
  }
}

function foldProduct(node: Node, folder: Folder): void {
  const [link, ...others] = folder.inputs(node);
  if (others.length > 0 || !folder.isPart(link, node, 'factors', 'product')) return;
  node.block.type = 'product';
  folder.takeOver(node, link.from.node);
}

function foldCheck(node: Node, folder: Folder): void {
  const [outside, during, ...others] = folder.inputs(node);
  if (!during || others.length > 0) return;
  const hasBoth = folder.isPart(outside, node, 'outside', 'or') as boolean;
  const bounds = hasBoth ? folder.inputs(outside.from.node) : [outside];
  const isBound = (link: Link): boolean =>
    ['less', 'greater'].some((side) => folder.isPart(link, node, side, 'expect')) &&
    folder.isPart(folder.inputs(link.from.node)[0], node, 'sum', 'sum', bounds.length);
  if (bounds.length === 0 || !bounds.every(isBound)) return;
  const total = folder.inputs(bounds[0].from.node)[0].from.node;
  if (total.block.gain !== undefined) return;
  for (const { from } of bounds) Object.assign(node.block, from.node.block);
  for (const { from } of [outside, ...bounds]) folder.gone.add(from.node);
  folder.takeOver(node, total);
  during.to = { node, port: 'during' };
  const always = during.from.node;
  if (folder.isPart(during, node, 'always', 'not') && folder.inputs(always).length === 0) folder.gone.add(always);
}

const FOLDS: Record<string, typeof foldCheck | undefined> = { switch: foldSwitch, sum: foldProduct, and: foldCheck };

export function folded(network: Network): Network {
  const folder = new Folder(network);
  for (const node of network.nodes) {
    foldUnwired(node, folder);
    FOLDS[node.block.type]?.(node, folder);
  }
  return {
    nodes: network.nodes.filter((node) => !folder.gone.has(node)),
    links: network.links.filter(({ from, to }) => !folder.gone.has(from.node) && !folder.gone.has(to.node)),
  };
}
