import { ClipboardPaste } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { plural } from '../../../engine/support/text';
import { parsePoints } from '../../../formats/points/pastedPoints';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { NumberSetting } from '../../parts/settings/Setting';
import { blockColor, Button, Field, messageOf, toast } from '../../ui';
import { PointsTable } from './PointsTable';
import { ProfilePlot } from './ProfilePlot';

export function ProfileEditor({ block }: { block: BlockOfType<'profile'> }): ReactElement {
  const form = useForm();
  // Rows that could not be read stay here, to be mended.
  const [pasted, setPasted] = useState<{ text: string; cause?: string }>();

  function take(text: string): boolean {
    try {
      const points = parsePoints(text);
      setOrRefuse(form, { points });
      toast(`The table now has ${plural(points.length, 'point')}.`);
      return true;
    } catch (error) {
      setPasted({ text, cause: messageOf(error) });
      return false;
    }
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain');
    const isIntoRows = event.target instanceof HTMLTextAreaElement && event.target.value !== '';
    if (isIntoRows || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    if (take(text)) setPasted(undefined);
  }

  return (
    <>
      {block.problems.length === 0 && (
        <ProfilePlot points={block.settings.points} gain={block.settings.gain} color={blockColor(block.raw)} />
      )}
      <div className="stack" onPaste={onPaste}>
        <PointsTable>
          <Button
            size="small"
            icon={ClipboardPaste}
            aria-expanded={Boolean(pasted)}
            onClick={() => setPasted(pasted ? undefined : { text: '' })}
          >
            Paste rows
          </Button>
        </PointsTable>
        {pasted && (
          <div className="field">
            <Field
              label="Rows from a spreadsheet"
              error={pasted.cause}
              hint="Two columns: time and value. Times are seconds, unless they or their heading name a unit."
            >
              <textarea
                className="input"
                aria-label="Rows from a spreadsheet"
                rows={5}
                autoFocus
                spellCheck={false}
                value={pasted.text}
                onChange={(event) => setPasted({ ...pasted, text: event.target.value })}
              />
            </Field>
            <div className="list-footer">
              <Button size="small" onClick={() => take(pasted.text) && setPasted(undefined)}>
                Replace the table
              </Button>
            </div>
          </div>
        )}
      </div>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
    </>
  );
}
