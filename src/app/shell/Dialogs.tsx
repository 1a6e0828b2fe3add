import { Suspense, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useView, type DialogName } from '../state/stores';
import { Dialog, ErrorBoundary } from '../ui';
import { drawChart } from '../views/timeline/picture/chartImage';
import { Crash } from './Contained';
import { lazily } from './lazily';

const ExportDialog = lazily(async () => (await import('../views/export/ExportDialog')).ExportDialog);

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazily(async () => (await import('../views/examples/ExamplesDialog')).ExamplesDialog),
  converter: lazily(async () => (await import('../views/converter/ConverterDialog')).ConverterDialog),
  export: () => <ExportDialog drawChart={drawChart} />,
  designs: lazily(async () => (await import('../views/designs/DesignsDialog')).DesignsDialog),
  share: lazily(async () => (await import('../views/share/ShareDialog')).ShareDialog),
  holidayRegion: lazily(async () => (await import('../views/holidays/RegionDialog')).RegionDialog),
  holidayCalendar: lazily(async () => (await import('../views/holidays/CalendarDialog')).CalendarDialog),
  holidayImport: lazily(async () => (await import('../views/holidays/ImportDialog')).ImportDialog),
  opening: lazily(async () => (await import('../views/opening/OpeningDialog')).OpeningDialog),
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
