import * as z from 'zod/mini';
import { BLOCK_TYPES, BLOCKS } from '../blocks/registry';
import { COMMON_KEYS, CONNECTION_KEYS, FORMAT, HEADER_KEYS, SYSTEM_KEYS, VERSIONS } from '../design/schema';
import { LIMITS } from '../support/limits';

/** The JSON Schema of a design in its canonical spelling, from the same keys that `compile` reads. */
export function designJsonSchema(): Record<string, unknown> {
  const blocks = BLOCK_TYPES.map((type) => z.object({ ...COMMON_KEYS, type: z.literal(type), ...BLOCKS[type].keys }));
  const design = z.object({
    format: z.literal(FORMAT),
    version: z.literal(VERSIONS),
    ...HEADER_KEYS,
    system: z.object(SYSTEM_KEYS),
    blocks: z.optional(z.array(z.union(blocks)).check(z.maxLength(LIMITS.blocks))),
    connections: z.optional(z.array(z.object(CONNECTION_KEYS))),
  });
  return { title: 'A Schedule Designer design', ...z.toJSONSchema(design, { io: 'input' }) };
}
