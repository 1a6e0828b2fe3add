import './topBar.css';
import {
  ArrowLeftRight,
  ChevronDown,
  Copy,
  Ellipsis,
  FileOutput,
  FolderOpen,
  Keyboard,
  LayoutGrid,
  Redo2,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { copyJson, exportJson } from '../files/exportJson';
import { pickDesignFile } from '../files/openFile';
import { openDialog, redo, setHour12, undo, useDesign, useDesignStore, usePreferences } from '../store';
import { Button, IconButton, Menu, MenuItem, MenuSeparator } from '../ui';

export function TopBar(): ReactElement {
  const name = useDesign((design) => design.name);
  const canUndo = useDesignStore((state) => state.past.length > 0);
  const canRedo = useDesignStore((state) => state.future.length > 0);
  const hour12 = usePreferences((preferences) => preferences.hour12);
  return (
    <header className="top-bar">
      <img src="./icon.svg" alt="" width={22} height={22} />
      <h1>Schedule Designer</h1>
      <span className="top-bar-design truncate">{name}</span>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <Button variant="ghost" icon={LayoutGrid} onClick={() => openDialog('examples')}>
        Examples
      </Button>
      <Button variant="ghost" icon={ArrowLeftRight} onClick={() => openDialog('converter')}>
        Converter
      </Button>
      <Button variant="ghost" icon={FolderOpen} onClick={pickDesignFile}>
        Open
      </Button>
      <div className="split-button">
        <Button variant="primary" onClick={exportJson}>
          Export JSON
        </Button>
        <Menu align="end" trigger={<IconButton variant="primary" icon={ChevronDown} label="More exports" />}>
          <MenuItem icon={Copy} onSelect={copyJson}>
            Copy JSON
          </MenuItem>
          <MenuItem icon={FileOutput} onSelect={() => openDialog('export')}>
            Other formats…
          </MenuItem>
        </Menu>
      </div>
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label="More" />}>
        <MenuItem checked={hour12} onSelect={() => setHour12(!hour12)}>
          12-hour clock
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Keyboard} hint="?" onSelect={() => openDialog('shortcuts')}>
          Keyboard shortcuts
        </MenuItem>
      </Menu>
    </header>
  );
}
