import type { ComponentType, ReactNode } from 'react';
import { closeDialog, useView, type DialogName } from '../state/stores';
import { Dialog, ErrorBoundary, lazily } from '../ui';
import { Crash } from './Contained';

async function loadExportDialog(): Promise<ComponentType> {
  const [{ ExportDialog }, { drawChart }] = await Promise.all([
    import('../views/export/ExportDialog'),
    import('../views/timeline/picture/chartImage'),
  ]);
  return () => <ExportDialog drawChart={drawChart} />;
}

const DIALOGS: Record<DialogName, ComponentType> = {
  examples: lazily(async () => (await import('../views/examples/ExamplesDialog')).ExamplesDialog),
  converter: lazily(async () => (await import('../views/converter/ConverterDialog')).ConverterDialog),
  export: lazily(loadExportDialog),
  designs: lazily(async () => (await import('../views/designs/DesignsDialog')).DesignsDialog),
  share: lazily(async () => (await import('../views/share/ShareDialog')).ShareDialog),
  holidayRegion: lazily(async () => (await import('../views/holidays/RegionDialog')).RegionDialog),
  holidayCalendar: lazily(async () => (await import('../views/holidays/CalendarDialog')).CalendarDialog),
  holidayImport: lazily(async () => (await import('../views/holidays/ImportDialog')).ImportDialog),
  opening: lazily(async () => (await import('../views/opening/OpeningDialog')).OpeningDialog),
  jobFile: lazily(async () => (await import('../views/jobFile/JobFileDialog')).JobFileDialog),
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
      <Open />
    </ErrorBoundary>
  );
}
