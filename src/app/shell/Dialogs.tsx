import { Suspense, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useView, type DialogName } from '../store';
import { Dialog, ErrorBoundary, lazily } from '../ui';
import { Crash } from './Contained';

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazily(async () => (await import('../examples/ExamplesDialog')).ExamplesDialog),
  converter: lazily(async () => (await import('../converter/ConverterDialog')).ConverterDialog),
  export: lazily(async () => (await import('../export/ExportDialog')).ExportDialog),
  designs: lazily(async () => (await import('../designs/DesignsDialog')).DesignsDialog),
  share: lazily(async () => (await import('../links/ShareDialog')).ShareDialog),
  holidayRegion: lazily(async () => (await import('../holidays/RegionDialog')).RegionDialog),
  holidayCalendar: lazily(async () => (await import('../holidays/CalendarDialog')).CalendarDialog),
  holidayImport: lazily(async () => (await import('../holidays/ImportDialog')).ImportDialog),
  shortcuts: lazily(async () => (await import('./ShortcutsDialog')).ShortcutsDialog),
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
