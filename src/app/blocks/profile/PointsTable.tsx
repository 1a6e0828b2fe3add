import { Plus, X } from 'lucide-react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { numberIn } from '../../../engine/design/readKeys';
import { listIn } from '../../../engine/edit/stored/keys';
import { InputError } from '../../../engine/support/errors';
import { CYCLE_LENGTHS, type Cycle } from '../../../engine/time/cycle';
import { SECOND, toMicros } from '../../../engine/time/units';
import { parseCycleTime } from '../../../formats/text/cycleTimeText';
import { parseDuration } from '../../../formats/text/durationText';
import { NumberInput } from '../../parts/fields/inputs';
import { TypedInput } from '../../parts/fields/TypedInput';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsOf } from '../../parts/settings/Setting';
import { classes, IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';
import { usePointTime } from './pointTime';
import styles from './profile.module.css';

const FIRST_STEP = 1800;
const TIME_TITLES = { once: 'Time since on', daily: 'Time of day', weekly: 'Day and time' };

/** `children` are further buttons below the table. */
export function PointsTable({ cycle, children }: { cycle: Cycle | undefined; children: ReactNode }): ReactElement {
  const form = useForm();
  const points = listIn(form.raw.points);
  const timeInWords = usePointTime(cycle);
  const end = cycle ? CYCLE_LENGTHS[cycle] / SECOND : Infinity;
  const addButton = useRef<HTMLButtonElement>(null);
  const [added, setAdded] = useState<number>();
  const { shown, pager, turnTo } = usePages([...points.keys()], 'points', 12);
  const cell = (index: number, column: number): unknown => listIn(points[index])[column];
  /** NaN where there is no point, or a faulty one. */
  const numberAt = (index: number, column: number): number => Number(numberIn(cell(index, column) ?? NaN));
  const withPoint = (index: number, time: unknown, value: unknown): { points: unknown[] } => ({
    points: points.with(index, [time ?? 0, value ?? 0]),
  });

  function checkTime(index: number, time: number): void {
    const [before, after] = [numberAt(index - 1, 0), numberAt(index + 1, 0)];
    if (time <= before) throw new InputError(`Times must rise: the point above is at ${timeInWords(before)}.`);
    // Where the neighbours are themselves out of order, no time would fit between them.
    if (time >= after && !(before >= after))
      throw new InputError(`Times must rise: the point below is at ${timeInWords(after)}.`);
  }

  /** On the line to the next point, or one more step after the last. Nothing fits after the end of a cycle. */
  function addAfter(index: number): void {
    if (index > 0 && numberAt(index, 0) >= end) return addAfter(index - 1);
    const [time, value] = [numberAt(index, 0) || 0, numberAt(index, 1) || 0];
    const isLast = index === points.length - 1;
    const step = isLast ? time - numberAt(index - 1, 0) || FIRST_STEP : (numberAt(index + 1, 0) - time) / 2 || 0;
    const point = [
      toMicros(time < end ? Math.min(end, time + step) : time + step) / SECOND,
      isLast ? value : (value + numberAt(index + 1, 1)) / 2 || 0,
    ];
    form.set({ points: points.toSpliced(index + 1, 0, point) });
    setAdded(index + 1);
    turnTo(index + 1);
  }

  function remove(index: number): void {
    form.set({ points: points.toSpliced(index, 1) });
    addButton.current?.focus({ preventScroll: true });
  }

  return (
    <div className={classes('field', styles.points)} role="group" aria-label="Points">
      <div className={classes('field-controls', styles.pointsHead)} title="points">
        <span className="field-label">{TIME_TITLES[cycle ?? 'once']}</span>
        <span className="field-label">Value</span>
      </div>
      {shown.map((index) => (
        <div key={index} className="field-controls">
          <TypedInput
            // A new key, so that a point put in between takes the focus too.
            key={`${cycle} ${index === added ? points.length : 0}`}
            aria-label={`Time of point ${index + 1}`}
            shown={Number.isFinite(numberAt(index, 0)) ? timeInWords(numberAt(index, 0)) : undefined}
            parse={(text) =>
              cycle ? parseCycleTime(text, cycle, numberAt(index, 0)) : parseDuration(text, { mayBeNegative: true })
            }
            autoFocus={index === added}
            onFocus={(event) => event.target.select()}
            value={cell(index, 0)}
            check={(time) => checkTime(index, time)}
            onChange={(time) => form.set(withPoint(index, time, cell(index, 1)))}
          />
          <NumberInput
            aria-label={`Value of point ${index + 1}`}
            value={cell(index, 1)}
            onChange={(value) => setOrRefuse(form, withPoint(index, cell(index, 0), value))}
          />
          <IconButton
            icon={Plus}
            size="small"
            label={`Add a point after point ${index + 1}`}
            onClick={() => addAfter(index)}
          />
          <IconButton
            icon={X}
            size="small"
            label={`Remove point ${index + 1}`}
            disabled={points.length === 1}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      <ProblemsOf name="points" />
      <ListFooter adds="point" ref={addButton} onClick={() => addAfter(points.length - 1)}>
        {children}
        {pager}
      </ListFooter>
    </div>
  );
}
