// The arrangement of the timeline's lanes. It is part of the view, and so out of undo.
import { blocksOf, idsOf } from '../../../engine/edit/edits';
import { useDesignStore } from './designStore';
import { useView, type LaneLayout } from './viewStore';

const UNARRANGED: LaneLayout = {};

export const getLaneLayout = (): LaneLayout => useView.getState().lanes ?? UNARRANGED;

export const useLaneLayout = (): LaneLayout => useView((view) => view.lanes ?? UNARRANGED);

export function arrangeLanes(change: LaneLayout): void {
  useView.setState({ lanes: { ...getLaneLayout(), ...change } });
}

export function setLaneHidden(output: string, isHidden: boolean): void {
  const others = getLaneLayout().hidden?.filter((other) => other !== output) ?? [];
  arrangeLanes({ hidden: isHidden ? [...others, output] : others });
}

/** Without a height, the lane has the usual one again. */
export function setLaneHeight(output: string, height: number | undefined): void {
  const others = Object.entries(getLaneLayout().heights ?? {}).filter(([other]) => other !== output);
  arrangeLanes({ heights: Object.fromEntries(height === undefined ? others : [...others, [output, height]]) });
}

/** Gives each lane's arrangement to the block that `heirOf` names, or drops it. */
function passOn(heirOf: (id: string) => string | undefined): void {
  const { hidden, order, heights } = getLaneLayout();
  const keysFor = (output: string): string[] => {
    const [id, ...port] = output.split('.');
    const heir = heirOf(id);
    return heir === undefined ? [] : [[heir, ...port].join('.')];
  };
  arrangeLanes({
    hidden: hidden?.flatMap(keysFor),
    order: order?.flatMap(keysFor),
    heights:
      heights &&
      Object.fromEntries(Object.entries(heights).flatMap(([key, height]) => keysFor(key).map((to) => [to, height]))),
  });
}

// A lane keeps its arrangement when its block's id changes. A new block shows, even with the id of one that was hidden.
useDesignStore.subscribe(({ design }, before) => {
  if (!useView.getState().lanes || design.blocks === before.design.blocks) return;
  const [blocks, earlier] = [blocksOf(design), blocksOf(before.design)];
  if (blocks.length === earlier.length) {
    const changed = blocks.flatMap(({ id }, index) => (id === earlier[index].id ? [] : [[earlier[index].id, id]]));
    if (changed.length !== 1) return;
    const [[from, to]] = changed;
    passOn((id) => (id === from ? to : id === to ? undefined : id));
  } else if (blocks.length > earlier.length && design !== before.past.at(-1) && design !== before.future.at(-1)) {
    const known = idsOf(before.design);
    passOn((id) => (known.has(id) ? id : undefined));
    arrangeLanes({ search: undefined });
  }
});
