import { Plus, X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { keywordIn, numberIn } from '../../../engine/design/readKeys';
import { MOST_DAYS } from '../../../engine/design/scheduleKeys';
import { keysIn, listIn } from '../../../engine/edit/stored/keys';
import { WORKDAY_PERIODS, type WorkdayPeriod } from '../../../engine/repeat/workdaySeries';
import { capitalise } from '../../../engine/support/text';
import { nthInWords } from '../../../engine/words/rrule';
import { CountInput } from '../../parts/fields/inputs';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { Field, IconButton, Select } from '../../ui';
import { usePages } from '../../ui/usePages';

const MOST_IN: Record<WorkdayPeriod, number> = { week: 7, month: 31, quarter: 92, year: MOST_DAYS };
const PERIODS = WORKDAY_PERIODS.map((value) => ({ value, label: `of each ${value}` }));
const COMMON_PLACES = [1, 2, 3, 4, 5, -1, -2, -3];

/** The places that most people want come first. */
function placesIn(period: WorkdayPeriod): number[] {
  const counted = Array.from({ length: MOST_IN[period] }, (_, index) => index + 1);
  return [...new Set([...COMMON_PLACES, ...counted, ...counted.map((nth) => -nth)])];
}

/** `isMonthly` is for use under "Monthly", which has settled the period. */
export function NthWorkdayEditor({ isMonthly = false }: { isMonthly?: boolean }): ReactElement {
  const form = useForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const stored = keysIn(form.raw.repetition);
  const period = keywordIn(stored.of, WORKDAY_PERIODS) ?? 'month';
  const written = listIn(stored.workday).map((nth) => Math.trunc(Number(numberIn(nth))) || 0);
  const places = written.length > 0 ? written : [0];
  const { shown, pager, turnTo } = usePages([...places.keys()], 'workdays', 8);
  const set = (patch: object): void => form.set({ repetition: { ...stored, of: period, ...patch } });
  const unused = [-1, ...placesIn(period)].find((nth) => !places.includes(nth));

  function placeSelect(index: number): ReactElement {
    const options = [...new Set([...placesIn(period), places[index]])].map((nth) => ({
      value: String(nth),
      label: nth === 0 ? 'Choose…' : capitalise(`${index === 0 ? 'the' : 'and the'} ${nthInWords(nth)}`),
      disabled: nth === 0,
    }));
    return (
      <Select
        aria-label={index === 0 ? undefined : `Workday ${index + 1}`}
        value={String(places[index])}
        options={options}
        onChange={(nth) => set({ workday: places.with(index, Number(nth)) })}
      />
    );
  }

  function add(): void {
    set({ workday: [...places, unused] });
    turnTo(places.length);
  }

  function remove(index: number): void {
    set({ workday: places.toSpliced(index, 1) });
    addButton.current?.focus();
  }

  return (
    <div className="field">
      <Field label="Which workday" parameter="repetition.workday, repetition.of">
        {placeSelect(0)}
        {!isMonthly && (
          <Select aria-label="Counted in" value={period} options={PERIODS} onChange={(of) => set({ of })} />
        )}
        <IconButton ref={addButton} icon={Plus} label="Add another workday" disabled={!unused} onClick={add} />
      </Field>
      {shown
        .filter((index) => index > 0)
        .map((index) => (
          <div key={index} className="field-controls">
            {placeSelect(index)}
            <IconButton icon={X} label={`Remove workday ${index + 1}`} onClick={() => remove(index)} />
          </div>
        ))}
      {pager}
    </div>
  );
}

export function EveryWorkdayEditor(): ReactElement {
  const form = useForm();
  const stored = keysIn(form.raw.repetition);
  const series = keysIn(listIn(stored.every)[0]);
  return (
    <Field label="Every how many workdays" parameter="repetition.every" hint="Counted from the first trigger.">
      <CountInput
        value={series.count}

        onChange={(count) => setOrRefuse(form, { repetition: { ...stored, every: [{ ...series, count }] } })}
      />
    </Field>
  );
}
