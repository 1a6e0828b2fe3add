// On its way to invalid text, a field passes valid values that nobody meant. The preview shows them; storage must not.
import { create } from 'zustand';
import type { Design } from '../../../engine/design/types';
import { getDesign } from './designStore';

/** While a field's text is invalid: the design that the typing has left, and the one from before it began. */
export const useHalfTyped = create<{ left?: Design; before?: Design }>(() => ({}));

/** What goes into storage and files. */
export function designToKeep(): Design {
  const { left, before } = useHalfTyped.getState();
  return before && left === getDesign() ? before : getDesign();
}

/** Until the next edit, or a call without a design. */
export function keepInstead(before?: Design): void {
  useHalfTyped.setState({ left: before && getDesign(), before });
}
