import { FileUp } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import type { Point } from '../../../formats/table/read/points/reading';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { NumberSetting, Setting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';
import { blockColor, Button, lazily, messageOf, Select, toast } from '../../ui';
import { PointsTable } from './PointsTable';
import { ProfilePlot } from './ProfilePlot';

const PointsDialog = lazily(async () => (await import('./PointsDialog')).default);

const PLAYS = [
  { value: '', label: 'Each time its trigger turns on' },
  { value: 'daily', label: 'Daily, by the clock' },
  { value: 'weekly', label: 'Weekly, by the clock' },
];
const REPEATING_HINT = 'It needs no trigger. With one, it is 0 while that is off.';

export function ProfileEditor({ block }: { block: BlockOfType<'profile'> }): ReactElement {
  const form = useForm();
  const { repeats } = block.settings;
  // The text that the import opens with.
  const [importing, setImporting] = useState<string>();

  function take(points: Point[]): void {
    try {
      setOrRefuse(form, { points });
    } catch (error) {
      return toast(messageOf(error), { tone: 'error' });
    }
    setImporting(undefined);
    toast(`The table now has ${plural(points.length, 'point')}.`);
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    setImporting(text);
  }

  return (
    <>
      <Setting label="Plays" keys={['repeats']} hint={repeats && REPEATING_HINT}>
        <Select value={repeats ?? ''} options={PLAYS} onChange={(cycle) => form.set({ repeats: cycle || undefined })} />
      </Setting>
      {block.problems.length === 0 && (
        <ProfilePlot
          points={block.settings.points}
          gain={block.settings.gain}
          color={blockColor(block.raw)}
          cycle={repeats}
        />
      )}
      <div onPaste={onPaste}>
        <PointsTable cycle={repeats}>
          <Button size="small" icon={FileUp} title="From a file or a paste" onClick={() => setImporting('')}>
            Import
          </Button>
        </PointsTable>
      </div>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
      <UnitSetting />
      {importing !== undefined && (
        <PointsDialog text={importing} cycle={repeats} onTake={take} onClose={() => setImporting(undefined)} />
      )}
    </>
  );
}
