import {
  ArrowLeftRight,
  BookOpen,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Ellipsis,
  Keyboard,
  Power,
  SquareDashed,
  Trash2,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { capitalise } from '../../engine/support/text';
import { GUIDE } from '../parts/help/places';
import { copySelection, pasteFromClipboard } from '../state/files/clipboard';
import {
  deleteSelection,
  duplicateSelection,
  openDialog,
  selectAll,
  setHour12,
  setTheme,
  SYSTEM_ID,
  THEMES,
  toggleSelectionDisabled,
  usePreferences,
  useTheme,
  useView,
} from '../state/stores';
import { IconButton, Menu, MenuItem, MenuLabel, MenuSeparator, shortcutText, usePhone } from '../ui';

const BLOCK_COMMANDS = [
  { label: 'Select all', icon: SquareDashed, keys: 'Mod+A', run: selectAll, always: true },
  { label: 'Copy', icon: Copy, keys: 'Mod+C', run: copySelection },
  { label: 'Paste', icon: ClipboardPaste, keys: 'Mod+V', run: pasteFromClipboard, always: true },
  { label: 'Duplicate', icon: CopyPlus, keys: 'Mod+D', run: duplicateSelection },
  { label: 'Disable or enable', icon: Power, keys: 'Mod+E', run: toggleSelectionDisabled },
  { label: 'Delete', icon: Trash2, keys: 'Delete', run: deleteSelection },
];

/** The converter, settings, and the editing commands for those without a keyboard. `children` come first. */
export function MoreMenu({ children }: { children?: ReactNode }): ReactElement {
  const phone = usePhone();
  const hour12 = usePreferences((preferences) => preferences.hour12);
  const theme = useTheme();
  const hasBlocks = useView((view) => view.selection.some((id) => id !== SYSTEM_ID));
  return (
    <Menu align="end" trigger={<IconButton icon={Ellipsis} label="More" />}>
      {children}
      <MenuItem icon={BookOpen} onSelect={() => window.open(GUIDE, '_blank', 'noopener')}>
        Manual
      </MenuItem>
      <MenuItem icon={ArrowLeftRight} onSelect={() => openDialog('converter')}>
        Converter
      </MenuItem>
      <MenuSeparator />
      <MenuLabel>Blocks</MenuLabel>
      {BLOCK_COMMANDS.map(({ label, icon, keys, run, always }) => (
        <MenuItem
          key={label}
          icon={icon}
          hint={phone ? undefined : shortcutText(keys)}
          disabled={!always && !hasBlocks}
          onSelect={run}
        >
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem checked={!hour12} onSelect={() => setHour12(false)}>
        24-hour clock
      </MenuItem>
      <MenuItem checked={hour12} onSelect={() => setHour12(true)}>
        12-hour clock
      </MenuItem>
      <MenuSeparator />
      {THEMES.map((one) => (
        <MenuItem key={one} checked={one === theme} onSelect={() => setTheme(one)}>
          {capitalise(one)} theme
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={Keyboard} hint="?" onSelect={() => openDialog('shortcuts')}>
        Keyboard shortcuts
      </MenuItem>
    </Menu>
  );
}
