import {
  Braces,
  CalendarDays,
  ChartSpline,
  ChevronDown,
  Copy,
  Download,
  FileClock,
  FileOutput,
  FilePlus,
  FolderOpen,
  LayoutGrid,
  Link,
  Redo2,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { cronIn } from '../../engine/repeat/repetition';
import { crewsOf } from '../../formats/export/crews';
import { JOB_FILE_NOUNS, type JobFile } from '../../formats/jobs/jobFile';
import { copyJson, exportJson } from '../state/files/exportJson';
import { pickDesignFile } from '../state/files/openFile';
import { useJobFile } from '../state/keeping/jobFiles';
import { useModel } from '../state/results';
import { openDialog, redo, undo, useDesignStore } from '../state/stores';
import { Button, IconButton, Menu, MenuItem, MenuSeparator, messageOf, toast, usePhone } from '../ui';
import { newDesign } from '../views/designs/actions';
import { DesignTitle } from '../views/designs/DesignTitle';
import { MoreMenu } from './MoreMenu';
import styles from './topBar.module.css';

const ACTIONS = [
  { label: 'New', icon: FilePlus, run: newDesign },
  { label: 'Open', icon: FolderOpen, run: pickDesignFile },
  { label: 'Examples', icon: LayoutGrid, run: () => openDialog('examples') },
  { label: 'Share', icon: Link, run: () => openDialog('share') },
];

function UndoRedo(): ReactElement {
  const canUndo = useDesignStore((state) => state.past.length > 0);
  const canRedo = useDesignStore((state) => state.future.length > 0);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" keys="Mod+Z" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" keys="Mod+Shift+Z" disabled={!canRedo} onClick={redo} />
    </>
  );
}

function exportAtOnce(name: 'exportHourlyValues' | 'exportCrewCalendars'): void {
  import('../views/export/quickExports')
    .then((exports) => exports[name]())
    .catch((error) => toast(messageOf(error), { tone: 'error' }));
}

function exportJobs(file: JobFile): void {
  import('../views/jobFile/outcome')
    .then(({ exportJobFile }) => exportJobFile(file))
    .catch((error) => toast(messageOf(error), { tone: 'error' }));
}

function OtherExports(): ReactElement {
  const hasJobs = useModel(({ blocks }) =>
    blocks.some((block) => block.type === 'schedule' && cronIn(block.settings.repetition)),
  );
  const hasCrews = useModel((model) => crewsOf(model).length > 0);
  return (
    <>
      {hasJobs && (
        <MenuItem icon={FileClock} onSelect={() => openDialog('jobFile')}>
          Write back to the job file…
        </MenuItem>
      )}
      <MenuItem icon={Copy} onSelect={copyJson}>
        Copy JSON
      </MenuItem>
      <MenuItem icon={ChartSpline} onSelect={() => exportAtOnce('exportHourlyValues')}>
        Hourly values (CSV)
      </MenuItem>
      {hasCrews && (
        <MenuItem icon={CalendarDays} onSelect={() => exportAtOnce('exportCrewCalendars')}>
          A calendar for each crew
        </MenuItem>
      )}
      <MenuItem icon={FileOutput} onSelect={() => openDialog('export')}>
        Export in another format…
      </MenuItem>
    </>
  );
}

function PhoneActions(): ReactElement {
  return (
    <>
      <IconButton variant="primary" icon={Download} label="Export JSON" onClick={exportJson} />
      <MoreMenu>
        {ACTIONS.map(({ label, icon, run }) => (
          <MenuItem key={label} icon={icon} onSelect={run}>
            {label}
          </MenuItem>
        ))}
        <OtherExports />
        <MenuSeparator />
      </MoreMenu>
    </>
  );
}

function WideActions(): ReactElement {
  const jobFile = useJobFile();
  return (
    <>
      <span className={styles.divider} />
      {ACTIONS.map(({ label, icon, run }) => (
        <Button key={label} className={styles.action} variant="ghost" icon={icon} onClick={run}>
          {label}
        </Button>
      ))}
      {jobFile && <IconButton icon={Braces} label="Export JSON" onClick={exportJson} />}
      <div className={styles.splitButton}>
        <Button variant="primary" onClick={() => (jobFile ? exportJobs(jobFile) : exportJson())}>
          Export {jobFile ? JOB_FILE_NOUNS[jobFile.kind] : 'JSON'}
        </Button>
        <Menu align="end" trigger={<IconButton variant="primary" icon={ChevronDown} label="More exports" />}>
          <OtherExports />
        </Menu>
      </div>
      <MoreMenu />
    </>
  );
}

export function TopBar(): ReactElement {
  const phone = usePhone();
  return (
    <header className={styles.bar}>
      <img src="./icon.svg" alt="" width={22} height={22} />
      <h1>Schedule Designer</h1>
      <span className={styles.divider} />
      <DesignTitle />
      <UndoRedo />
      {phone ? <PhoneActions /> : <WideActions />}
    </header>
  );
}
