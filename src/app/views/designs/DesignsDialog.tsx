import { CopyPlus, Download, FilePlus, Trash2, Undo2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import { useKeeping } from '../../state/keeping/autosave';
import { duplicateDesign, listDesigns, restoreDesign, useDeleted } from '../../state/keeping/library';
import type { Summary } from '../../state/keeping/records';
import { closeDialog, openDialog, usePreferences } from '../../state/stores';
import { Badge, Button, Callout, classes, Dialog, IconButton } from '../../ui';
import { deleteDesign, downloadListed, newDesign, openListed } from './actions';
import styles from './designsDialog.module.css';

function DesignRow({ id, name, blockCount, timezone, savedAt }: Summary): ReactElement {
  const isOpen = useKeeping((keeping) => keeping.id === id);
  const isUnsaved = useKeeping((keeping) => keeping.waiting.get(id)?.trouble);
  const hour12 = usePreferences((preferences) => preferences.hour12);
  const changed = new Date(savedAt).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
    hourCycle: hour12 ? 'h12' : 'h23',
  });

  async function remove(): Promise<void> {
    await deleteDesign(id);
    // Deleting the open design opens another, which would close this list.
    if (isOpen) openDialog('designs');
  }

  return (
    <li>
      <button type="button" className={styles.row} onClick={() => openListed(id)}>
        <span className="row">
          <strong className="truncate">{name}</strong>
          {isOpen && <Badge tone="info">Open</Badge>}
          {isUnsaved && <Badge tone="error">Not saved</Badge>}
        </span>
        <span className="muted truncate">
          {[plural(blockCount, 'block'), timezone, changed].filter(Boolean).join(' · ')}
        </span>
      </button>
      <IconButton icon={Download} label={`Download ${name}`} onClick={() => downloadListed(id)} />
      <IconButton icon={CopyPlus} label={`Duplicate ${name}`} onClick={() => duplicateDesign(id)} />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={remove} />
    </li>
  );
}

function UnreadableRow({ stored }: { stored: Summary }): ReactElement {
  const [downloaded, setDownloaded] = useState(false);
  const download = (): Promise<void> => downloadListed(stored.id).then(setDownloaded);
  const actions = (
    <>
      <Button size="small" icon={Download} onClick={download}>
        Download the data
      </Button>
      {downloaded && (
        <Button size="small" icon={Trash2} onClick={() => deleteDesign(stored.id)}>
          Remove from this browser
        </Button>
      )}
    </>
  );
  return (
    <Callout tone="error" title="A stored design cannot be read" actions={actions}>
      {stored.cause}
    </Callout>
  );
}

export function DesignsDialog(): ReactElement {
  const { designs, unreadable } = listDesigns(useKeeping());
  const deleted = useDeleted((state) => state.deleted);
  return (
    <Dialog
      title="Your designs"
      description="They are kept in this browser only. Download one to keep it elsewhere."
      className="stack"
      footer={
        <Button icon={FilePlus} onClick={newDesign}>
          New design
        </Button>
      }
      onClose={closeDialog}
    >
      {unreadable.map((stored) => (
        <UnreadableRow key={stored.id} stored={stored} />
      ))}
      <ul className={styles.list} aria-label="Designs">
        {designs.map((listed) => (
          <DesignRow key={listed.id} {...listed} />
        ))}
      </ul>
      {deleted.length > 0 && (
        <>
          <h3 className="field-label">Deleted, and gone for good when this tab is closed or reloaded</h3>
          <ul className={styles.list} aria-label="Deleted designs">
            {deleted.map(({ id, name }) => (
              <li key={id}>
                <span className={classes(styles.row, 'muted truncate')}>{name}</span>
                <IconButton icon={Undo2} label={`Restore ${name}`} onClick={() => restoreDesign(id)} />
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
