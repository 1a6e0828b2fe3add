import type { ReactElement } from 'react';
import { closeDialog } from '../store';
import { Dialog } from '../ui';

export function ExportDialog(): ReactElement {
  return (
    <Dialog title="Export" onClose={closeDialog}>
      {null}
    </Dialog>
  );
}
