import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { formatDate, toDate } from '../../../../engine/time/calendar';
import { parseDate } from '../../../../engine/time/dateTimeText';
import { END_DAY, type Day } from '../../../../engine/time/units';
import { Calendar } from '../../../parts/fields/Calendar';
import { YearInput } from '../../../parts/fields/YearInput';
import { OutputSelect } from '../../../parts/view/OutputSelect';
import { useAxisClock } from '../../../state/results/useAxisClock';
import type { CalendarPeriod } from '../../../state/stores';
import { Button, IconButton, Popover } from '../../../ui';
import { dayBeside, openDay, pageOf, titleOf, useOpenDay, type Page } from './page';
import type { Shown } from './useShown';
import styles from './shown.module.css';

function PageTitle({ by, day }: { by: Page['by']; day: Day }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const clock = useAxisClock();
  return (
    <Popover
      label="Go to a date"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button size="small" className={styles.title} data-by={by} title="Go to date">
          <span aria-live="polite">{titleOf(pageOf(by, day))}</span>
        </Button>
      }
    >
      <Calendar
        text={formatDate(day)}
        clock={clock}
        withTime={false}
        onPick={(text) => openDay(parseDate(text))}
        onDone={() => setOpen(false)}
      />
    </Popover>
  );
}

interface CalendarBarProps {
  by: CalendarPeriod;
  shown: Shown;
  children: ReactNode;
}

/** Chooses the date and the blocks. */
export function CalendarBar({ by, shown, children }: CalendarBarProps): ReactElement {
  const { request, opening, isOpening, choose, reopen } = shown;
  const day = useOpenDay();
  const { year } = toDate(day);
  const [before, after] = [-1, 1].map((step) => dayBeside(day, by, step));
  return (
    <div className="view-bar">
      <div className={styles.steps}>
        <IconButton
          icon={ChevronLeft}
          size="small"
          label={`Previous ${by}`}
          disabled={before < 0}
          onClick={() => openDay(before)}
        />
        {by === 'year' ? (
          <YearInput label="Year shown" value={year} onChange={(typed) => openDay(dayBeside(day, by, typed - year))} />
        ) : (
          <PageTitle by={by} day={day} />
        )}
        <IconButton
          icon={ChevronRight}
          size="small"
          label={`Next ${by}`}
          disabled={after >= END_DAY}
          onClick={() => openDay(after)}
        />
      </div>
      <OutputSelect
        value={request.output}
        onChange={choose}
        group={
          opening && opening.keys.length > 1
            ? { label: opening.label, isChosen: isOpening, onChoose: reopen }
            : undefined
        }
      />
      {isOpening && <span className="muted">{opening?.note}</span>}
      {children}
    </div>
  );
}
