import type { Design } from '../../engine/design/types';
import { replaceHistory } from './designStore';
import { DEFAULT_VIEW, useView, type View } from './viewStore';

/** Opens a file, a link or an example as a design of its own, so that none is overwritten. */
export function openAsNew(design: Design, view: Partial<View> = {}): void {
  const from = Date.parse(design.system.startDateTime.slice(0, 10)) * 1000;
  replaceHistory({ design, past: [], future: [] });
  useView.setState(({ openCount }) => ({
    ...DEFAULT_VIEW,
    range: { from, to: from + DEFAULT_VIEW.range.to },
    ...view,
    dialog: undefined,
    openCount: openCount + 1,
  }));
}
