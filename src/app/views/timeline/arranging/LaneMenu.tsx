import { ArrowDown, ArrowUp, ArrowUpToLine, ChevronsDownUp, ChevronsUpDown, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuAt, MenuItem, MenuLabel, MenuSeparator, shortcutText } from '../../../ui';
import { useFocus } from '../plot/focus';
import { isNumberRow } from '../plot/rows';
import { hideLane, moveLane, stepHeight } from './arrange';

/** The menu of a lane's name. */
export function LaneMenu({ onClosed }: { onClosed: () => void }): ReactNode {
  const menu = useFocus((focus) => focus.laneMenu);
  if (!menu) return null;
  const { row } = menu;
  const close = (): void => {
    useFocus.setState({ laneMenu: undefined });
    onClosed();
  };
  return (
    <MenuAt label="Lane" at={menu} onClose={close}>
      <MenuLabel>{row.name}</MenuLabel>
      <MenuItem icon={ArrowUpToLine} onSelect={() => moveLane(row, -Infinity)}>
        Move to the top
      </MenuItem>
      <MenuItem icon={ArrowUp} hint={shortcutText('Alt+↑')} onSelect={() => moveLane(row, -1)}>
        Move up
      </MenuItem>
      <MenuItem icon={ArrowDown} hint={shortcutText('Alt+↓')} onSelect={() => moveLane(row, 1)}>
        Move down
      </MenuItem>
      <MenuSeparator />
      {isNumberRow(row) && (
        <>
          <MenuItem icon={ChevronsUpDown} hint={shortcutText('Shift+↓')} onSelect={() => stepHeight(row, 1)}>
            Taller
          </MenuItem>
          <MenuItem icon={ChevronsDownUp} hint={shortcutText('Shift+↑')} onSelect={() => stepHeight(row, -1)}>
            Shorter
          </MenuItem>
        </>
      )}
      <MenuItem icon={EyeOff} hint="H" onSelect={() => hideLane(row)}>
        Hide
      </MenuItem>
    </MenuAt>
  );
}
