// Which era of a block with changes the inspector shows.
import { create } from 'zustand';

export const useEditedEra = create<{ block?: string; index: number; isNew: boolean }>(() => ({
  index: 0,
  isNew: false,
}));

/** The date of a new one is what the user types next. */
export function editEra(block: string, index: number, isNew = false): void {
  useEditedEra.setState({ block, index, isNew });
}
