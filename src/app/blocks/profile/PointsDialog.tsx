import { useMemo, type ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import type { Cycle } from '../../../engine/time/cycle';
import { pointsOf, TIME_UNITS, type Point, type PointRole } from '../../../formats/table/read/points/reading';
import { secondsInWords } from '../../../formats/text/durationText';
import type { RoleWords } from '../../parts/sheet/ColumnHead';
import { SheetDialog } from '../../parts/sheet/SheetDialog';
import { Choice } from '../../parts/sheet/SourceBar';
import { importWorker, useImport } from '../../parts/sheet/useImport';
import { Button } from '../../ui';
import { usePointTime } from './pointTime';
import styles from './profile.module.css';

const PASTE = {
  label: 'Rows from a spreadsheet',
  example: 'Paste times and values here, or drop a file. For example:\n00:00  12.5\n00:15  13',
};
const ROLES: RoleWords<PointRole> = {
  time: { label: 'Time' },
  value: { label: 'Value', isSole: true },
  filter: { label: 'Filter' },
  ignore: { label: 'Ignore' },
};
const UNITS = TIME_UNITS.map(({ label, seconds }) => ({ value: `${seconds}`, label }));

interface PointsDialogProps {
  /** What was pasted onto the table, if anything. */
  text: string;
  cycle: Cycle | undefined;
  onTake: (points: Point[]) => void;
  onClose: () => void;
}

export default function PointsDialog({ text, cycle, onTake, onClose }: PointsDialogProps): ReactElement {
  const state = useImport(text, (...given) => importWorker.ask((api) => api.points(...given, cycle)));
  const timeInWords = usePointTime(cycle);
  const { reading } = state;
  const points = useMemo(() => (reading ? pointsOf(reading) : []), [reading]);
  const length = points.length > 1 ? ` over ${secondsInWords(points.at(-1)![0] - points[0][0])}` : '';
  return (
    <SheetDialog
      title="Import points"
      description="From a spreadsheet (.xlsx or CSV), JSON or a paste. Times may be numbers, clock times or dates."
      paste={PASTE}
      state={state}
      roles={ROLES}
      choices={
        reading?.unit && (
          <Choice
            label="Times are in"
            value={`${reading.unit}`}
            options={UNITS}
            onChange={(unit) => state.choose({ unit: Number(unit) })}
          />
        )
      }
      summary={<strong role="status">{plural(points.length, 'point') + length}</strong>}
      show={([seconds, value]: Point) => (
        <div className={styles.point}>
          <span className="muted">{timeInWords(seconds)}</span> <span>{value}</span>
        </div>
      )}
      most={2}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={!state.isSettled || points.length === 0} onClick={() => onTake(points)}>
            Replace the table
          </Button>
        </>
      }
      onClose={onClose}
    />
  );
}
