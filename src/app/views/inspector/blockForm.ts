import { zoneKeyOf } from '../../../engine/blocks/registry';
import type { DesignProblem } from '../../../engine/design/place';
import type { System } from '../../../engine/design/system';
import { withNewCrewsChecked } from '../../../engine/edit/checkNewCrews';
import { compileBlock, outlineOf } from '../../../engine/model/compileBlock';
import type { ModelBlock } from '../../../engine/model/model';
import { attempt } from '../../../engine/support/attempt';
import { BLOCK_KINDS } from '../../blocks/kinds';
import { textOf } from '../../parts/fields/TypedInput';
import { rootOf, type Form, type Patch } from '../../parts/settings/form';
import { formEdits } from '../../parts/settings/formEdits';
import { modelOf } from '../../state/results';
import { updateBlock, useView } from '../../state/stores';
import { patchOfWhole } from '../../../engine/model/eras';
import { withSkipsKept } from '../../../engine/edit/keepSkips';

export function blockForm({ id, index, type, raw, problems }: ModelBlock, system: System): Form {
  const freshValue = (key: string): unknown =>
    type && BLOCK_KINDS[type].create?.({ system, range: useView.getState().range })[key];

  /** Reading stops at some faults. With those keys reset it goes on, so that every fault is shown at once. */
  function allProblems(patch: Patch, under: System): DesignProblem[] {
    const found: DesignProblem[] = [];
    const resets: Patch = {};
    for (;;) {
      const more = compileBlock(
        outlineOf({ ...raw, ...patch, ...resets }, index, under.version),
        [],
        under,
      ).problems.filter(
        // The end is judged by the trigger, so a stand-in for that must not get it blamed.
        ({ key }) => !(rootOf(key) in resets) && !(key === 'endDateTime' && 'triggerDateTime' in resets),
      );
      if (more.length === 0) return found;
      found.push(...more);
      for (const { key } of more) resets[rootOf(key)] = key === 'id' ? 'block' : freshValue(rootOf(key));
    }
  }

  const zone = textOf(raw[zoneKeyOf(type) ?? '']).trim();
  return {
    raw,
    problems: problems.length > 0 ? allProblems({}, system) : problems,
    clock: (zone && attempt(() => system.clockFor(zone))) || system.clock,
    ...formEdits(
      (design, patch) =>
        withSkipsKept(withNewCrewsChecked(design, updateBlock(design, id, patch), id), id, patch, modelOf),
      // One fault can hide another, so a block under repair is judged key by key.
      (design, patch) =>
        problems.length > 0
          ? allProblems(patch, modelOf(design).system).find(({ key }) => key in patch)
          : modelOf(design).blockById.get(id)?.problems[0],
    ),
    freshValue,
  };
}

/** One era of a block with changes, as the form of a block without. */
export function eraForm(whole: Form, era: ModelBlock): Form {
  return {
    ...whole,
    raw: era.raw,
    problems: era.problems,
    set: (patch) => whole.set(patchOfWhole(era, patch)),
    setAndMend: (patch) => whole.setAndMend(patchOfWhole(era, patch)),
    trySet: (patch) => whole.trySet(patchOfWhole(era, patch)),
  };
}
