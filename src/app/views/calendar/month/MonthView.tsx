import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { lengthOf } from '../../../../engine/time/range';
import { DAY } from '../../../../engine/time/units';
import { Button } from '../../../ui';
import { DaysBar } from '../days/DaysBar';
import type { Entry } from '../days/entries';
import { Surface } from '../days/Surface';
import { useDays } from '../days/useDays';
import { cutTo, MonthGrid } from './MonthGrid';
import { PrintSheet } from './PrintSheet';
import styles from './month.module.css';

const MOST_LINES = 12;

/** A night stands on the day that it starts. Only what is longer than a day is repeated. */
const isListed = ({ item, from }: Entry): boolean => !item || item.from === from || lengthOf(item) > DAY;

export function MonthView(): ReactElement {
  const whole = useDays('month');
  const listed = { ...whole, days: whole.days.map((day) => ({ ...day, entries: day.entries.filter(isListed) })) };
  const days = cutTo(listed, MOST_LINES);
  return (
    <div className="view">
      <DaysBar days={days}>
        <Button className="view-bar-end" size="small" icon={Printer} aria-label="Print" onClick={() => print()}>
          <span className={styles.print}>Print</span>
        </Button>
      </DaysBar>
      <Surface days={days}>
        <MonthGrid days={days} />
      </Surface>
      <PrintSheet days={listed} />
    </div>
  );
}
