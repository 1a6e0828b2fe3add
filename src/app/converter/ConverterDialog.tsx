import type { ReactElement } from 'react';
import { closeDialog } from '../store';
import { Dialog } from '../ui';

export function ConverterDialog(): ReactElement {
  return (
    <Dialog title="Converter" onClose={closeDialog}>
      {null}
    </Dialog>
  );
}
