// Exports of the whole span that need no dialog.
import { plural } from '../../../engine/support/text';
import { HOUR } from '../../../engine/time/units';
import { useKeeping } from '../../state/keeping/autosave';
import { exportedCalendars } from '../../state/keeping/calendars';
import { getModel } from '../../state/results';
import { openDialog } from '../../state/stores';
import { toast } from '../../ui';
import { useLastChoice, type ChoiceName } from './choices';
import { saveFile } from './delivery';
import { crewsPreview, textPreview, type Preview } from './makeExport';

async function saveWithNotes(name: ChoiceName, preview: Preview): Promise<void> {
  const { fileName, notes } = preview;
  if (!(await saveFile(preview)) || notes.length === 0) return;
  function run(): void {
    useLastChoice.setState(name, true);
    openDialog('export');
  }
  toast(`Downloaded ${fileName}, with ${plural(notes.length, 'note')}`, { action: { label: 'Show', run } });
}

export async function exportHourlyValues(): Promise<void> {
  const { design, system } = getModel();
  await saveWithNotes(
    'series',
    await textPreview('series', design, { range: system.span, step: HOUR, headers: 'names' }),
  );
}

export async function exportCrewCalendars(): Promise<void> {
  const { design, system } = getModel();
  const updates = await exportedCalendars(useKeeping.getState().id, true);
  await saveWithNotes('crews', await crewsPreview(design, { range: system.span, updates }));
}
