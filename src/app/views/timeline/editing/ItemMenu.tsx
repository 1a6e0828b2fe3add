import { Crosshair, ZoomIn } from 'lucide-react';
import type { ReactElement } from 'react';
import { lengthOf, middleOf } from '../../../../engine/time/range';
import { SECOND } from '../../../../engine/time/units';
import { instantInWords } from '../../../../engine/words/time';
import { OccurrenceItems } from '../../../parts/occurrence/OccurrenceItems';
import { isWholeDays, type Point } from '../../../parts/occurrence/pointed';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { MenuAt, MenuItem, MenuLabel } from '../../../ui';
import { putCursor, showLength } from '../plot/commands';
import { pointedOf, useFocus, type Target } from '../plot/focus';
import { instantUnder } from '../plot/plot';

/** The menu of a window or a ghost. */
export function ItemMenu({ menu, onClosed }: { menu: Point & Target; onClosed: () => void }): ReactElement {
  const [clock, wording] = [useAxisClock(), useWording()];
  const { row, item } = menu;
  const close = (): void => {
    useFocus.setState({ menu: undefined });
    onClosed();
  };
  return (
    <MenuAt at={menu} label="Occurrence" onClose={close}>
      {!isWholeDays(item) && (
        <MenuLabel>{Number.isFinite(item.from) ? instantInWords(clock, item.from, wording) : row.name}</MenuLabel>
      )}
      {!row.whatIf && <OccurrenceItems {...pointedOf(menu)} at={instantUnder(menu.x)} />}
      <MenuItem
        icon={ZoomIn}
        disabled={!Number.isFinite(lengthOf(item))}
        onSelect={() => showLength(3 * lengthOf(item) || 10 * SECOND, middleOf(item))}
      >
        Zoom to it
      </MenuItem>
      <MenuItem icon={Crosshair} disabled={!Number.isFinite(item.from)} onSelect={() => putCursor(item.from)}>
        Put the cursor at its start
      </MenuItem>
    </MenuAt>
  );
}
