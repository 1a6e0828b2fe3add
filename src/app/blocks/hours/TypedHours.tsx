import { useRef, type ReactElement } from 'react';
import { writePeriod } from '../../../engine/edit/hours/periods';
import { tidied } from '../../../engine/edit/hours/tidy';
import { hoursText, parseHours, type TypedHours as Hours } from '../../../formats/hours/hoursText';
import { TypedInput } from '../../parts/fields/TypedInput';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { Field } from '../../ui';
import type { Week } from './useWeek';

/** All periods as one line. It is left out while one has a fault, which the text would lose. */
export function TypedHours({ week, unit }: { week: Week; unit?: string }): ReactElement | null {
  const form = useForm();
  /** The unit before the typing began, which passes through "k" on its way to "kW". */
  const ownUnit = useRef(unit);
  const periods = week.periods.filter((period) => period !== undefined);
  if (periods.length < week.stored.length) return null;

  function take(typed: Hours): void {
    // A period that reads as before stays as it was stored.
    const known = new Map(periods.map((period, index) => [hoursText([period]), week.stored[index]]));
    const written = typed.periods.map((period) => known.get(hoursText([period])) ?? writePeriod(period));
    setOrRefuse(form, {
      periods: tidied({ periods: written }).periods,
      ...(!ownUnit.current && { unit: typed.unit }),
      ...(typed.skipsHolidays && { skipHolidays: true }),
    });
    week.choose(undefined);
  }

  return (
    <div onFocus={() => (ownUnit.current = unit)}>
      <Field
        label="Or type the hours"
        parameter="periods"
        hint={!week.hasValues && 'For a value, add it: Mon–Fri 8-18 = 21 °C'}
      >
        <TypedInput
          value={hoursText(periods)}
          placeholder="Mon–Fri 8-12, 13-18; Sat 9-13"
          title={'Mon–Fri 8-12, 13-18; Sat 9-13 Nov–Mar = 21 "Winter"; holidays off'}
          parse={(text) => parseHours(text, ownUnit.current)}
          onChange={take}
        />
      </Field>
    </div>
  );
}
