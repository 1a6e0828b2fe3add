import { useRef, useState, type ReactElement } from 'react';
import { inWeekOrder } from '../../../engine/edit/hours/periods';
import { withSpecialDay } from '../../../engine/edit/hours/specialDays';
import { listIn, orNothing } from '../../../engine/edit/stored/keys';
import { FormContext, problemsAt, setOrRefuse, useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsAlert } from '../../parts/settings/Problems';
import { usePages } from '../../ui/usePages';
import { AddSpecialDays } from './AddSpecialDays';
import { specialDayForm } from './specialDayForm';
import { SpecialDayRow } from './SpecialDayRow';
import { specialDaysFrom } from './typedDays';
import type { Week } from './useWeek';
import styles from './specialDays.module.css';

const PAGE = 6;

/** The days whose hours replace the week's. `otherwise` is the value at other times, unless they are only on or off. */
export function SpecialDays({ week, otherwise }: { week: Week; otherwise?: string }): ReactElement {
  const form = useForm();
  const entries = listIn(form.raw.specialDays);
  const section = useRef<HTMLDivElement>(null);
  const problems = problemsAt(form, ['specialDays']);
  const [isAdding, setAdding] = useState(false);
  const [open, setOpen] = useState<number>();
  // Its entry was undone away; the next one to take its place should not open by itself.
  if (open !== undefined && open >= entries.length) setOpen(undefined);
  const { shown, first, pager, turnTo } = usePages(entries, 'special days', PAGE);
  const outsideCard = problems.filter(({ key }) => !key.startsWith(`specialDays[${open}].`));

  const focusSoon = (selector: string): unknown =>
    requestAnimationFrame(() => section.current?.querySelector<HTMLElement>(selector)?.focus());

  function add(text: string): void {
    const openDays = inWeekOrder(week.periods.flatMap((period) => period?.days ?? []));
    const added = specialDaysFrom(text, openDays);
    const specialDays = added.reduce(withSpecialDay, entries);
    const index = specialDays.indexOf(added[0]);
    if (problems.length > 0) form.set({ specialDays });
    else setOrRefuse(form, { specialDays });
    setAdding(false);
    setOpen(undefined);
    turnTo(index);
    focusSoon(`[data-special-day="${index}"] [role=application]`);
  }

  function remove(index: number): void {
    form.set({ specialDays: orNothing(entries.toSpliced(index, 1)) });
    setOpen(undefined);
    focusSoon('[title=specialDays]');
  }

  function move(index: number, place: number): void {
    form.set({ specialDays: entries.toSpliced(index, 1).toSpliced(place, 0, entries[index]) });
    setOpen(place);
    turnTo(place);
    focusSoon(`[data-special-day="${place}"] button`);
  }

  return (
    <div ref={section} className="field" role="group" aria-label="Special days">
      {entries.length > 0 && (
        <>
          <span className="field-label">Special days replace the week’s hours</span>
          <ol className={styles.list}>
            {[...shown.keys()]
              .map((at) => first + at)
              .map((index) => (
                <FormContext key={index} value={specialDayForm(form, index)}>
                  <SpecialDayRow
                    index={index}
                    week={week}
                    otherwise={otherwise}
                    isOpen={index === open}
                    onToggle={() => setOpen(index === open ? undefined : index)}
                    onRemove={() => remove(index)}
                    onEarlier={index > 0 ? () => move(index, index - 1) : undefined}
                    onLater={index < entries.length - 1 ? () => move(index, index + 1) : undefined}
                  />
                </FormContext>
              ))}
          </ol>
        </>
      )}
      <ProblemsAlert problems={outsideCard} />
      {isAdding ? (
        <AddSpecialDays
          onAdd={add}
          onCancel={() => {
            setAdding(false);
            focusSoon('[title=specialDays]');
          }}
        />
      ) : (
        <ListFooter adds="special days" title="specialDays" onClick={() => setAdding(true)}>
          {pager}
        </ListFooter>
      )}
    </div>
  );
}
