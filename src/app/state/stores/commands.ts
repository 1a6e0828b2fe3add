// What menus, buttons and shortcuts do: an edit together with the selection that should follow it.
import type { Design } from '../../../engine/design/types';
import { addBlock, blocksOf, changeId, removeBlocks, updateBlocks, type NewBlock } from '../../../engine/edit/edits';
import { fragmentOf, pasteFragment, type Fragment } from '../../../engine/edit/fragments';
import { plural } from '../../../engine/support/text';
import { announce } from '../../ui/toasts';
import { edit, getDesign } from './designStore';
import { select, useView } from './viewStore';

function addAndSelect(recipe: (design: Design) => Design): string[] {
  const count = blocksOf(getDesign()).length;
  edit(recipe);
  const added = blocksOf(getDesign())
    .slice(count)
    .map((block) => block.id);
  if (added.length > 0) select(added);
  return added;
}

/** Adds and selects a block. Gives its id, or undefined if a limit refused it (which the user is told). */
export function insertBlock(block: NewBlock): string | undefined {
  return addAndSelect((design) => addBlock(design, block)).at(0);
}

let prepareCopies: ((fragment: Fragment) => Fragment) | undefined;

/** Only the canvas knows where there is room for copies. Gives the function that undoes this. */
export function prepareCopiesWith(prepare: typeof prepareCopies): () => void {
  prepareCopies = prepare;
  return () => (prepareCopies = undefined);
}

/** Gives the ids of the copies. */
export function insertFragment(fragment: Fragment): string[] {
  return addAndSelect((design) => pasteFragment(design, prepareCopies?.(fragment) ?? fragment));
}

/** Changes a block's id and keeps it selected. */
export function changeBlockId(id: string, newId: string): void {
  const { selection } = useView.getState();
  edit((design) => changeId(design, id, newId));
  select(selection.map((other) => (other === id ? newId : other)));
}

export function selectedFragment(): Fragment {
  return fragmentOf(getDesign(), useView.getState().selection);
}

export function selectAll(): void {
  select(blocksOf(getDesign()).map((block) => block.id));
}

export function duplicateSelection(): void {
  insertFragment(selectedFragment());
}

export function deleteSelection(): void {
  const count = selectedFragment().blocks.length;
  edit((design) => removeBlocks(design, useView.getState().selection));
  if (count > 0) announce(`Deleted ${plural(count, 'block')}`);
}

/** Disables the selected blocks, or enables them if all are disabled. */
export function toggleSelectionDisabled(): void {
  const disabled = selectedFragment().blocks.some((block) => !block.disabled) || undefined;
  edit((design) => updateBlocks(design, useView.getState().selection, { disabled }));
}
