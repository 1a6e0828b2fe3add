import { create } from 'zustand';
import type { Design } from '../../engine/design/types';
import { getDesign, useDesignStore } from '../store/designStore';
import { useView } from '../store/viewStore';

const LAG_MS = 80;

/** The design a moment ago. Strips and badges follow this one, so that after an edit the timeline is drawn first. */
export const useTrailingDesign = create<Design>(getDesign);

let timer: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  useTrailingDesign.setState(getDesign(), true);
}

useDesignStore.subscribe(({ design }, before) => {
  // A new block must not be asked for in a design that lacks it.
  const hasSameBlocks = design.blocks?.every((block, index) => block.id === before.design.blocks?.[index]?.id);
  if (hasSameBlocks) timer ??= setTimeout(catchUp, LAG_MS);
  else catchUp();
});

useView.subscribe(({ openCount }, before) => {
  if (openCount !== before.openCount) catchUp();
});
