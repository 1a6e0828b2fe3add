import { FORMAT, NEWEST_VERSION } from '../../engine/design/schema';
import type { Block, Connection, SystemSettings } from '../../engine/design/types';
import { unusedId, type NewBlock } from '../../engine/edit/edits';
import { withLowestVersion } from '../../engine/model/version';
import { LIMITS, refuseAbove } from '../../engine/support/limits';
import type { Lines, Reading, ReadNote, ReadOptions } from './reading';

const LONGEST_ID = 40;

/** "Nightly back-up" gives "Nightly_back_up". */
function idLike(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  return plain
    .replace(/^[^A-Za-z]+/, '')
    .slice(0, LONGEST_ID)
    .replace(/_$/, '');
}

/** A design as a reader puts it together. */
export class Draft {
  readonly blocks: Block[] = [];
  readonly connections: Connection[] = [];
  readonly notes: ReadNote[] = [];
  private readonly sources = new Map<string, Lines>();
  private readonly ids = new Set<string>();

  /** Gives the block's id: its own or one made from its name, and unique. */
  add(block: NewBlock, lines: Lines): string {
    refuseAbove(LIMITS.blocks, this.blocks.length + 1, 'blocks', `line ${lines.first}`);
    const id = unusedId(idLike(block.id ?? block.name ?? '') || block.type, this.ids);
    this.ids.add(id);
    this.blocks.push({ ...block, id });
    this.sources.set(id, lines);
    return id;
  }

  note(kind: ReadNote['kind'], line: number | undefined, message: string): void {
    this.notes.push({ kind, ...(line !== undefined && { line }), message });
  }

  /** The start of a design whose file has none. Ask once, as a default is noted. */
  startFrom({ start, thisYear }: ReadOptions): string {
    if (start === undefined)
      this.note('note', undefined, `The file has no start, so the design starts on 1 January ${thisYear}.`);
    return start ?? `${thisYear}-01-01T00:00`;
  }

  finish(name: string | undefined, system: SystemSettings): Reading {
    const { blocks, connections, sources } = this;
    const design = { format: FORMAT, version: NEWEST_VERSION, ...(name && { name }), system, blocks, connections };
    const notes = this.notes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return { design: withLowestVersion(design), notes, sources };
  }
}
