import { keywordIn } from '../design/readKeys';
import type { Design } from '../design/types';
import { blockIdOf, blocksOf, connect, connectionsOf } from './edits';
import { crewId, crewsOf } from './rota/stored';

/**
 * `after`, with the crews that an edit added to a rota wired into its checks: into each check of rest and hours that has
 * one of its crews, and each other check that has them all.
 */
export function withNewCrewsChecked(before: Design, after: Design, blockId: string): Design {
  const [old, now] = [before, after].map((design) =>
    crewsOf(blocksOf(design).find(({ id }) => id === blockId) ?? {}).map((crew) => `${blockId}.${crewId(crew)}`),
  );
  if (now.length <= old.length) return after;
  const wired = new Map<string, Set<string>>();
  for (const wire of connectionsOf(after)) {
    const [from, to] = [wire.from, wire.to].map((end) => String(end).replace(/\s/g, ''));
    if (old.includes(from) && /\.u$/i.test(to)) wired.set(to, (wired.get(to) ?? new Set<string>()).add(from));
  }
  const checks = [...wired].flatMap(([to, crews]) => {
    const type = keywordIn(blocksOf(after).find(({ id }) => id === blockIdOf(to))?.type, ['duty', 'expect']);
    return type === 'duty' || (type === 'expect' && crews.size === old.length) ? to : [];
  });
  const added = now.filter((from) => !old.includes(from));
  return checks.flatMap((to) => added.map((from) => ({ from, to }))).reduce(connect, after);
}
