import { ID_PATTERN } from '../../design/schema';
import type { Connection, Design } from '../../design/types';
import { InputError } from '../../support/errors';
import { quote } from '../../support/text';
import { mod } from '../../time/units';
import { keysIn, withKeys } from '../stored/keys';
import { crewId, crewOffset, crewsOf, textIn, withEachOverride } from './stored';

const OWN_OUTPUTS = ['y', 'count'];

/** The new crew starts as far as it can from the others. */
export function withCrewAdded(crews: readonly unknown[], cycleLength: number): unknown[] {
  const taken = new Set(crews.map(crewId));
  let id = [...'abcdefghijklmnopqrstuvwxz'].find((letter) => !taken.has(letter));
  for (let number = crews.length + 1; !id || taken.has(id); number++) id = `c${number}`;
  const length = Math.max(1, cycleLength);
  const starts = crews.map((crew) => mod(crewOffset(crew), length)).sort((a, b) => a - b);
  const gaps = starts.map((start, at) => (starts[at + 1] ?? starts[0] + length) - start);
  const widest = gaps.indexOf(Math.max(...gaps));
  const offset = widest < 0 ? 0 : mod(starts[widest] + Math.floor(gaps[widest] / 2), length);
  return [...crews, { id, name: `Crew ${id.toUpperCase()}`, offset }];
}

export function spreadEvenly(crews: readonly unknown[], cycleLength: number): unknown[] {
  return crews.map((crew, at) => withKeys(crew, { offset: Math.floor((at * cycleLength) / crews.length) }));
}

/** Gives a crew another id or, for `undefined`, removes it. Its overrides and its wires follow. */
function withCrewReplaced(design: Design, blockId: string, index: number, id: string | undefined): Design {
  const rota = design.blocks!.find((block) => block.id === blockId)!;
  const crews = crewsOf(rota);
  const [old, others] = [crewId(crews[index]), crews.toSpliced(index, 1)];
  // What names an id that is taken twice stays with its other holder.
  const isOwn = !OWN_OUTPUTS.includes(old) && !others.some((crew) => crewId(crew) === old);
  const changed = withKeys(rota, {
    crews: id ? crews.with(index, withKeys(crews[index], { id })) : others,
    ...withEachOverride(rota, (override) =>
      isOwn && textIn(keysIn(override).crew) === old ? (id ? [withKeys(override, { crew: id })] : []) : [override],
    ),
  }) as typeof rota;
  function followed(wire: Connection): Connection[] {
    if (!isOwn || String(wire.from).replace(/\s/g, '') !== `${blockId}.${old}`) return [wire];
    return id ? [{ ...wire, from: `${blockId}.${id}` }] : [];
  }
  return {
    ...design,
    blocks: design.blocks!.map((block) => (block === rota ? changed : block)),
    ...(design.connections && { connections: design.connections.flatMap(followed) }),
  };
}

export function withoutCrew(design: Design, blockId: string, index: number): Design {
  return withCrewReplaced(design, blockId, index, undefined);
}

/** Throws the cause if the id cannot be had. */
export function withCrewId(design: Design, blockId: string, index: number, id: string): Design {
  const others = crewsOf(design.blocks!.find((block) => block.id === blockId)!).toSpliced(index, 1);
  if (!ID_PATTERN.test(id)) throw new InputError('An id starts with a letter, and has no spaces or dots.');
  if (OWN_OUTPUTS.includes(id)) throw new InputError(`${quote(id)} is an output of every rota.`);
  if (others.some((crew) => crewId(crew) === id)) throw new InputError(`Another crew has the id ${quote(id)}.`);
  return withCrewReplaced(design, blockId, index, id);
}
