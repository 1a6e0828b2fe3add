import type { ReactElement } from 'react';
import { writePeriod } from '../../../engine/edit/hours/periods';
import { LIMITS } from '../../../engine/support/limits';
import { HOUR } from '../../../engine/time/units';
import { quantityInWords } from '../../../engine/words/value';
import { ListFooter } from '../../parts/settings/ListFooter';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { classes, FieldGroup } from '../../ui';
import { usePages } from '../../ui/usePages';
import { describe, type Week } from './useWeek';
import styles from './hours.module.css';

/** The periods in their order, which is also the grid's legend. `onOpen` comes after one was chosen here. */
export function PeriodList({ week, unit, onOpen }: { week: Week; unit?: string; onOpen: () => void }): ReactElement {
  const wording = useWording();
  const { workdays } = useSystem();
  const { stored, periods, hasValues } = week;
  const { shown, first, pager } = usePages(periods, 'periods', 10);

  function add(): void {
    const added = writePeriod({ days: workdays, from: 12 * HOUR, to: 13 * HOUR, value: 1 });
    week.apply({ periods: [...stored, added], index: stored.length });
    onOpen();
  }

  return (
    <FieldGroup
      name="Periods"
      label={hasValues && periods.length > 1 ? 'Periods: where they overlap, the later one wins' : 'Periods'}
      parameter="periods"
    >
      <ol className="rows">
        {shown.map((period, at) => (
          <li key={at} data-open={first + at === week.chosen?.index || undefined}>
            <button
              type="button"
              className="row-button"
              aria-current={first + at === week.chosen?.index}
              onClick={() => {
                week.choose({ index: first + at });
                onOpen();
              }}
            >
              <span className={classes('swatch', styles.swatch)} style={period && week.shadeOf(period)} />
              <span className={styles.words} data-faulty={!period || undefined}>
                {period?.name && <strong>{period.name} </strong>}
                {period ? describe(period, wording) : `Row ${first + at + 1} has a fault`}
              </span>
              {period && hasValues && <span className="unbroken">{quantityInWords(period.value, unit)}</span>}
            </button>
          </li>
        ))}
      </ol>
      <ListFooter adds="period" disabled={stored.length >= LIMITS.periods} onClick={add}>
        {pager}
      </ListFooter>
    </FieldGroup>
  );
}
