import type { ReactElement } from 'react';
import { closeDialog } from '../store';
import { Dialog } from '../ui';

export function ExamplesDialog(): ReactElement {
  return (
    <Dialog title="Examples" onClose={closeDialog}>
      {null}
    </Dialog>
  );
}
