import { Fragment, useMemo, useRef, type ReactElement } from 'react';
import { listIn } from '../../../engine/edit/stored/keys';
import { sameJson } from '../../../engine/support/sameJson';
import { listWords, plural } from '../../../engine/support/text';
import { parseHours, type TypedHours as Hours } from '../../../formats/hours/parseHours';
import { sayHours, storedHours, type SaidHours } from '../../../formats/hours/storedHours';
import { understood } from '../../../formats/hours/understood';
import { TypedInput } from '../../parts/fields/TypedInput';
import { setOrRefuse, useForm, type Form } from '../../parts/settings/form';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes, Field } from '../../ui';
import type { Week } from './useWeek';
import styles from './typedHours.module.css';

const MOST_ROWS = 10;

/** The block before the typing began. On its way, the line passes through "k" for "kW", and through fewer special days. */
interface Visit {
  said: SaidHours;
  unit?: string;
  /** What the typing last stored. If the block holds anything else, it was changed from elsewhere. */
  left?: unknown[];
}

function keptInWords({ unsaid }: SaidHours, { raw }: Form): string | undefined {
  const kept = [
    unsaid.length > 0 && plural(unsaid.length, 'special day'),
    listIn(raw.exceptDates).length > 0 && plural(listIn(raw.exceptDates).length, 'exception'),
    raw.firstDate && 'the first date',
    raw.lastDate && 'the last date',
  ].filter((part) => typeof part === 'string' && part !== '');
  return kept.length > 0 ? `Not in the line, and kept: ${listWords(kept as string[])}.` : undefined;
}

function Understood({ said, unit }: { said: SaidHours; unit?: string }): ReactElement {
  const rows = understood(said.hours, unit, useWording());
  const kept = keptInWords(said, useForm());
  return (
    <div className={classes('field-note', styles.understood)} role="group" aria-label="Understood">
      <dl>
        {rows.slice(0, MOST_ROWS).map(({ when, what }, index) => (
          <Fragment key={index}>
            <dt>{when}</dt>
            <dd>{what}</dd>
          </Fragment>
        ))}
      </dl>
      {rows.length > MOST_ROWS && <p>And {rows.length - MOST_ROWS} more.</p>}
      {kept && <p>{kept}</p>}
    </div>
  );
}

interface TypedHoursProps {
  week: Week;
  unit?: string;
  hasChanges: boolean;
}

/** All hours as one line. It is left out while a period has a fault, which the text would lose. */
export function TypedHours({ week, unit, hasChanges }: TypedHoursProps): ReactElement | null {
  const form = useForm();
  const { workdays } = useSystem();
  const { periods, specialDays, skipHolidays } = form.raw;
  const said = useMemo(
    () => sayHours({ periods, specialDays, skipHolidays }, hasChanges),
    [periods, specialDays, skipHolidays, hasChanges],
  );
  const visit = useRef<Visit>(undefined);
  if (!said) return null;

  function parse(text: string): Hours {
    if (!sameJson(visit.current?.left, [periods, specialDays])) visit.current = { said: said!, unit };
    return parseHours(text, { unit: visit.current!.unit, workdays });
  }

  function take(typed: Hours): void {
    const keys = storedHours(typed, visit.current!.said);
    setOrRefuse(form, { ...keys, ...(!visit.current!.unit && { unit: typed.unit }) });
    visit.current!.left = [keys.periods, keys.specialDays];
    week.choose(undefined);
  }

  const endVisit = (): void => void (visit.current = undefined);
  return (
    <Field
      label="Or type the hours"
      parameter="periods"
      hint={!week.hasValues && 'For a value, add it: Mon–Fri 8-18 = 21 °C'}
    >
      <TypedInput
        grows
        value={said.line}
        placeholder="Mon–Fri 8-12, 13-18; Sat 9-13"
        title="Mon–Fri 8-12, 13-18; Fri 8-13; Jul–Aug Sat 9-13; holidays off; 24 Dec 9-12"
        parse={parse}
        onChange={take}
        onFocus={endVisit}
        onKeyDown={({ key }) => key === 'Enter' && endVisit()}
        below={() => <Understood said={said} unit={unit} />}
      />
    </Field>
  );
}
