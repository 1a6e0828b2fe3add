import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useView, type DialogName } from '../store';
import { Dialog, ErrorBoundary } from '../ui';
import { Crash } from './Contained';

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazy(async () => ({ default: (await import('../examples/ExamplesDialog')).ExamplesDialog })),
  converter: lazy(async () => ({ default: (await import('../converter/ConverterDialog')).ConverterDialog })),
  export: lazy(async () => ({ default: (await import('../export/ExportDialog')).ExportDialog })),
  designs: lazy(async () => ({ default: (await import('../designs/DesignsDialog')).DesignsDialog })),
  share: lazy(async () => ({ default: (await import('../links/ShareDialog')).ShareDialog })),
  holidayRegion: lazy(async () => ({ default: (await import('../holidays/RegionDialog')).RegionDialog })),
  holidayCalendar: lazy(async () => ({ default: (await import('../holidays/CalendarDialog')).CalendarDialog })),
  holidayImport: lazy(async () => ({ default: (await import('../holidays/ImportDialog')).ImportDialog })),
  shortcuts: lazy(async () => ({ default: (await import('./ShortcutsDialog')).ShortcutsDialog })),
};

export function Dialogs(): ReactNode {
  const name = useView((view) => view.dialog);
  if (!name) return null;
  const Open = DIALOGS[name];
  return (
    <ErrorBoundary
      key={name}
      fallback={(error, retry) => (
        <Dialog title="Something went wrong" onClose={closeDialog}>
          <Crash name="dialog" error={error} retry={retry} />
        </Dialog>
      )}
    >
      <Suspense>
        <Open />
      </Suspense>
    </ErrorBoundary>
  );
}
