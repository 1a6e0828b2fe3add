import { compileBlock, outlineOf } from '../../engine/design/compileBlock';
import type { ModelBlock } from '../../engine/design/model';
import type { DesignProblem } from '../../engine/design/place';
import type { System } from '../../engine/design/system';
import { BLOCK_KINDS } from '../blocks/kinds';
import { textOf } from '../fields/TypedInput';
import { edit, updateBlock, useView } from '../store';
import { attempt } from '../time/attempt';
import { editAndMend } from '../mending/editAndMend';
import { rootOf, type Form, type Patch } from './form';

export function blockForm({ id, index, type, raw, problems }: ModelBlock, system: System): Form {
  const freshValue = (key: string): unknown =>
    type && BLOCK_KINDS[type].create({ system, range: useView.getState().range })[key];

  /** Reading stops at some faults. With those keys reset it goes on, so that every fault is shown at once. */
  function allProblems(patch: Patch): DesignProblem[] {
    const found: DesignProblem[] = [];
    const resets: Patch = {};
    for (;;) {
      const more = compileBlock(outlineOf({ ...raw, ...patch, ...resets }, index), [], system).problems.filter(
        // The end is judged by the trigger, so a stand-in for that must not get it blamed.
        ({ key }) => !(rootOf(key) in resets) && !(key === 'endDateTime' && 'triggerDateTime' in resets),
      );
      if (more.length === 0) return found;
      found.push(...more);
      for (const { key } of more) resets[rootOf(key)] = key === 'id' ? 'block' : freshValue(rootOf(key));
    }
  }

  const zone = textOf(raw.triggerTimezone).trim();
  return {
    raw,
    problems: problems.length > 0 ? allProblems({}) : problems,
    clock: (zone && attempt(() => system.clockFor(zone))) || system.clock,
    set: (patch) => edit((design) => updateBlock(design, id, patch)),
    setAndMend: (patch) => editAndMend((design) => updateBlock(design, id, patch)),
    tryOut: allProblems,
    freshValue,
  };
}
