import { BringToFront, SendToBack, Trash2, X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { withDayApart } from '../../../engine/edit/hours/painting';
import { daysIn } from '../../../engine/edit/hours/periods';
import { tidied } from '../../../engine/edit/hours/tidy';
import { keysIn, withKeys } from '../../../engine/edit/stored/keys';
import { DAY } from '../../../engine/time/units';
import { NumberInput, TimeOfDayInput } from '../../parts/fields/inputs';
import { TypedInput, type InputProps } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { ProblemsAlert } from '../../parts/settings/Problems';
import { SeasonFields } from '../../parts/settings/SeasonFields';
import { Button, classes, Field, IconButton } from '../../ui';
import { DayToggles } from './DayToggles';
import { shortDayName, type Choice, type Week } from './useWeek';
import styles from './hours.module.css';

interface PeriodCardProps extends Choice {
  week: Week;
  /** The card goes, so the focus needs another place. */
  onClose: () => void;
}

/** The fields of the chosen period. */
export function PeriodCard({ week, index, day, onClose }: PeriodCardProps): ReactElement {
  const form = useForm();
  const valueField = useRef<HTMLInputElement>(null);
  const isEdited = useRef(false);
  const { stored } = week;
  const [keys, period] = [keysIn(stored[index]), week.periods[index]];
  const days = daysIn(keys.days);
  const path = `periods[${index}]`;
  const problems = form.problems.filter(({ key }) => key.startsWith(path));

  function set(patch: Record<string, unknown>): void {
    isEdited.current = true;
    form.set({ periods: stored.with(index, withKeys(keys, patch)) });
  }

  const bind = (key: string): InputProps<unknown> => ({
    value: keys[key],
    onChange: (value) => set({ [key]: value }),
    ...(problems.some((problem) => problem.key === `${path}.${key}`) && { 'aria-invalid': true }),
  });
  const moveTo = (place: number): void =>
    week.apply({ periods: stored.toSpliced(index, 1).toSpliced(place, 0, stored[index]), index: place }, day);

  /** Not while the fields are in use: a period may be like another only on the way. */
  function joinWithTwin(): void {
    const joined = tidied({ periods: [...stored], index });
    if (isEdited.current && joined.periods.length < stored.length) week.apply(joined, day);
  }

  function close(periods: readonly unknown[]): void {
    onClose();
    const left = { periods: [...periods] };
    week.apply(isEdited.current || periods !== stored ? tidied(left) : left);
  }

  return (
    <div
      className={classes('card stack', styles.card)}
      role="group"
      aria-label="Period"
      onBlur={({ relatedTarget }) => {
        if (relatedTarget && !relatedTarget.closest(`.${styles.card}, [role=dialog], [role=application]`))
          joinWithTwin();
      }}
    >
      <div className={styles.tools}>
        <strong className="truncate">Period {index + 1}</strong>
        {!week.isOneDay && day !== undefined && days.length > 1 && days.includes(day) && (
          <Button
            size="small"
            onClick={() => {
              valueField.current?.focus();
              isEdited.current = true;
              week.apply(withDayApart(stored, index, day), day);
            }}
          >
            Edit {shortDayName(day)} alone
          </Button>
        )}
        {stored.length > 1 && (
          <>
            <IconButton
              icon={BringToFront}
              size="small"
              label="Put on top, so that it wins"
              onClick={() => moveTo(stored.length - 1)}
            />
            <IconButton icon={SendToBack} size="small" label="Put under the others" onClick={() => moveTo(0)} />
          </>
        )}
        <IconButton
          icon={Trash2}
          size="small"
          label="Remove the period"
          onClick={() => close(stored.toSpliced(index, 1))}
        />
        <IconButton icon={X} size="small" label="Close the period" onClick={() => close(stored)} />
      </div>
      <div className={styles.fields}>
        <Field label="From">
          <TimeOfDayInput {...bind('from')} />
        </Field>
        <Field label={period && period.to > DAY ? 'To, next day' : 'To'}>
          <TimeOfDayInput {...bind('to')} />
        </Field>
        <Field label="Value">
          <NumberInput {...bind('value')} ref={valueField} placeholder="1" onClear={() => set({ value: undefined })} />
        </Field>
        <Field label="Name">
          <TypedInput {...bind('name')} parse={String} onClear={() => set({ name: undefined })} />
        </Field>
      </div>
      <ProblemsAlert problems={problems} />
      {!week.isOneDay && (
        <>
          <DayToggles value={keys.days} onChange={(chosen) => set({ days: chosen })} />
          <SeasonFields value={keys.season} onChange={(season) => set({ season })} />
        </>
      )}
    </div>
  );
}
