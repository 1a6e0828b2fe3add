import { checkStructure } from '../design/structure';
import type { Design } from '../design/types';
import { DesignError } from '../support/errors';
import { quote } from '../support/text';
import { compile } from './compile';

export interface Salvaged {
  design: Design;
  /** What had to be changed, in words. */
  repairs: string[];
}

/**
 * Makes a parsed file fit for the editor, which needs a working system and a unique id on every block. Faulty blocks and
 * wires are kept as they are, to be marked for repair. Throws a `DesignError` if the system or the file itself is at fault.
 */
export function salvage(json: unknown): Salvaged {
  let design = checkStructure(json);
  const repairs: string[] = [];
  const written = new Set(design.blocks?.map((block) => block.id));
  const seen = new Set<string>();
  const blocks = design.blocks?.map((block, index) => {
    let { id } = block;
    if (typeof id !== 'string' || id === '' || seen.has(id)) {
      for (let n = index + 1; written.has((id = `block${n}`));) n++;
      written.add(id);
      const fault =
        block.id === undefined
          ? 'had no id'
          : `had the ${seen.has(block.id) ? 'repeated' : 'unusable'} id ${quote(block.id)}`;
      repairs.push(`blocks[${index}] ${fault}; it is now ${quote(id)}.`);
    }
    seen.add(id);
    return id === block.id ? block : { ...block, id };
  });
  if (repairs.length > 0) design = { ...design, blocks };
  const fatal = compile({ ...design, blocks: [], connections: [] }).problems;
  if (fatal.length > 0) throw new DesignError([...fatal]);
  return { design, repairs };
}
