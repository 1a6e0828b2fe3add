import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { keywordIn, numberIn } from '../../../engine/design/readKeys';
import { withRepetition } from '../../../engine/edit/schedule/restate';
import { keysIn, listIn } from '../../../engine/edit/stored/keys';
import { ELAPSED_UNITS, MONTH_END_RULES, UNITS, type Unit } from '../../../engine/repeat/repetition';
import type { MonthEndRule } from '../../../engine/repeat/wall/wallRule';
import { NumberInput } from '../../parts/fields/inputs';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { Field, IconButton, Select } from '../../ui';
import { optionsOf } from '../../ui/options';

const MOST_SERIES = 100;
const MONTH_ENDS = optionsOf<MonthEndRule>({
  clamp: 'Run on its last day',
  skip: 'Skip that month',
  overflow: 'Run on into the next month',
});

export function EveryEditor(): ReactElement {
  const form = useForm();
  const stored = keysIn(form.raw.repetition);
  const list = listIn(stored.every).map(keysIn);
  const units = list.map((series) => keywordIn(series.unit, UNITS));
  const patchOf = (patch: object): { repetition: object } => ({ repetition: { ...stored, ...patch } });
  const withSeries = (index: number, patch: object): { repetition: object } =>
    patchOf({ every: list.with(index, { ...list[index], ...patch }) });

  function changeUnit(index: number, unit: Unit): void {
    const count = Number(numberIn(list[index].count)) || 1;
    // Units of the calendar come whole.
    const series = { unit, count: ELAPSED_UNITS[unit] ? count : Math.ceil(count) };
    form.set({ ...withRepetition({ every: [series] }), ...withSeries(index, series) });
  }

  return (
    <div className="card stack">
      {list.map(({ count }, index) => (
        <div key={index} role="group" aria-label={`Series ${index + 1}`}>
          <Field label={index === 0 ? 'Every' : 'And every'} parameter={`repetition.every[${index}]`}>
            <NumberInput value={count} onChange={(typed) => setOrRefuse(form, withSeries(index, { count: typed }))} />
            <Select aria-label="Unit" value={units[index] ?? ('' as Unit)} onChange={(unit) => changeUnit(index, unit)}>
              {!units[index] && <option value="">Choose…</option>}
              {[false, true].map((isElapsed) => (
                <optgroup key={String(isElapsed)} label={isElapsed ? 'Elapsed time' : 'By the wall clock'}>
                  {UNITS.filter((unit) => unit in ELAPSED_UNITS === isElapsed).map((unit) => (
                    <option key={unit} value={unit}>
                      {count === 1 ? unit : `${unit}s`}
                    </option>
                  ))}
                </optgroup>
              ))}
            </Select>
            {list.length > 1 && (
              <IconButton
                icon={X}
                label={`Remove series ${index + 1}`}
                onClick={() => form.set(patchOf({ every: list.toSpliced(index, 1) }))}
              />
            )}
          </Field>
        </div>
      ))}
      {(units.includes('month') || units.includes('year')) && (
        <Field label="If a month lacks the day" parameter="repetition.monthEnd">
          <Select
            value={keywordIn(stored.monthEnd, MONTH_END_RULES) ?? 'clamp'}
            options={MONTH_ENDS}
            onChange={(monthEnd) => form.set(patchOf({ monthEnd }))}
          />
        </Field>
      )}
      <ListFooter
        adds="series"

        disabled={list.length >= MOST_SERIES}
        onClick={() => form.set(patchOf({ every: [...list, { unit: 'week', count: 1 }] }))}
      >
        <span className="field-hint">Each counts from the first trigger.</span>
      </ListFooter>
    </div>
  );
}
