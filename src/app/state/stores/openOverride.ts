import { create } from 'zustand';
import { showPane } from './viewStore';

/** The override whose fields are unfolded in the inspector, and the field to start in. The timeline opens one too. */
export interface OpenOverride {
  block: string;
  index: number;
  field: 'crew' | 'date' | 'until' | 'from';
}

export const useOpenOverride = create<{ open?: OpenOverride; unfoldings: number }>(() => ({ unfoldings: 0 }));

export function openOverride(open: OpenOverride | undefined): void {
  useOpenOverride.setState({ open });
}

/** As `openOverride`, from outside the list, which may be folded. */
export function revealOverride(open: OpenOverride): void {
  useOpenOverride.setState(({ unfoldings }) => ({ open, unfoldings: unfoldings + 1 }));
  showPane('inspector');
}
