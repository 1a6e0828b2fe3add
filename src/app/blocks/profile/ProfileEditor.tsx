import { FileUp } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import type { Point } from '../../../formats/table/read/points/reading';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { NumberSetting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';
import { blockColor, Button, lazily, messageOf, toast } from '../../ui';
import { PointsTable } from './PointsTable';
import { ProfilePlot } from './ProfilePlot';

const PointsDialog = lazily(async () => (await import('./PointsDialog')).default);

export function ProfileEditor({ block }: { block: BlockOfType<'profile'> }): ReactElement {
  const form = useForm();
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
      {block.problems.length === 0 && (
        <ProfilePlot points={block.settings.points} gain={block.settings.gain} color={blockColor(block.raw)} />
      )}
      <div onPaste={onPaste}>
        <PointsTable>
          <Button size="small" icon={FileUp} title="From a file or a paste" onClick={() => setImporting('')}>
            Import
          </Button>
        </PointsTable>
      </div>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
      <UnitSetting />
      {importing !== undefined && (
        <PointsDialog text={importing} onTake={take} onClose={() => setImporting(undefined)} />
      )}
    </>
  );
}
