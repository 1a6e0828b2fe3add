import type { Block, Design } from '../../../engine/design/types';

/** A design as a worker needs it: what it already has is sent as a reference, so that it can keep its compiled parts. */
export interface DesignPatch {
  rest: Record<string, unknown>;
  system?: Design['system'];
  /** `true` stands for the earlier design's. */
  connections: Design['connections'] | true;
  /** A number is an index into the earlier design's blocks. */
  blocks: (Block | number)[];
}

export function patchFor({ system, blocks, connections, ...rest }: Design, earlier: Design | undefined): DesignPatch {
  const indexes = new Map(earlier?.blocks?.map((block, index) => [block, index]));
  return {
    rest,
    system: system === earlier?.system ? undefined : system,
    connections: (earlier && connections === earlier.connections) || connections,
    blocks: blocks?.map((block) => indexes.get(block) ?? block) ?? [],
  };
}

export function applyPatch({ rest, system, blocks, connections }: DesignPatch, earlier: Design | undefined): Design {
  const whole = blocks.map((block) => (typeof block === 'number' ? earlier!.blocks![block] : block));
  const wires = connections === true ? earlier!.connections : connections;
  return { ...rest, system: system ?? earlier!.system, blocks: whole, ...(wires && { connections: wires }) } as Design;
}
