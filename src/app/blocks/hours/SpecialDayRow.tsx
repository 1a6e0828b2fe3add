import { ChevronRight, X } from 'lucide-react';
import { useMemo, useRef, type ReactElement } from 'react';
import { barsOfOneDay } from '../../../engine/edit/hours/bars';
import { daysIn, seasonIn } from '../../../engine/edit/hours/periods';
import { attempt } from '../../../engine/support/attempt';
import { specialDatesInWords, type WrittenSpecialDay } from '../../../engine/words/hours';
import { timesText } from '../../../formats/hours/hoursTimes';
import { textOf } from '../../parts/fields/TypedInput';
import { problemsAt, useForm, type Form } from '../../parts/settings/form';
import { classes, IconButton } from '../../ui';
import { PeriodCard } from './PeriodCard';
import { Sheet } from './Sheet';
import { SpecialDayCard, type Moves } from './SpecialDayCard';
import { usePainting } from './usePainting';
import { useSpecialDay, type Week } from './useWeek';
import styles from './specialDays.module.css';

interface SpecialDayRowProps extends Moves {
  index: number;
  week: Week;
  otherwise?: string;
  isOpen: boolean;
  onToggle: () => void;
  onRemove: () => void;
}

function datesOf(form: Form): string | undefined {
  if (problemsAt(form, ['dates', 'season', 'days']).length > 0) return undefined;
  const { dates, season, days } = form.raw;
  const written = { dates: dates as WrittenSpecialDay['dates'], season: seasonIn(season) };
  return attempt(() => specialDatesInWords({ ...written, days: days ? daysIn(days) : undefined }));
}

/** A special day's dates, and its hours on a track under the week's. Its form is the special day's own. */
export function SpecialDayRow(props: SpecialDayRowProps): ReactElement {
  const { index, week, otherwise, isOpen, onToggle, onRemove, ...moves } = props;
  const form = useForm();
  const row = useRef<HTMLLIElement>(null);
  const day = useSpecialDay(week, otherwise !== undefined);
  const rows = useMemo(() => [barsOfOneDay(day.periods)], [day.periods]);
  const painting = usePainting(day, rows);
  const [name, dates] = [textOf(form.raw.name).trim(), datesOf(form)];
  const words = dates || `Row ${index + 1} has a fault`;
  const hours = day.periods.flatMap((period) => (period ? timesText(period) : [])).join(', ');
  const label = name || words;
  return (
    <li ref={row} className={styles.row} data-special-day={index}>
      <div className={styles.head}>
        <button type="button" className="row-button" title={words} aria-expanded={isOpen} onClick={onToggle}>
          <ChevronRight aria-hidden />
          <span className="truncate" data-faulty={!dates || undefined}>
            {name && <strong>{name} </strong>}
            {words}
            {hours && <span className="muted"> · {hours}</span>}
          </span>
        </button>
        <IconButton icon={X} size="small" label={`Remove ${label}`} onClick={onRemove} />
        <p className={classes('truncate', styles.status)} role="status">
          {painting.status}
        </p>
      </div>
      <Sheet
        label={`Hours of ${label}`}
        week={day}
        rows={rows}
        painting={painting}
        tracks={[{ note: `${otherwise ?? 'closed'} · drag to paint` }]}
      />
      {day.chosen && (
        <PeriodCard
          {...day.chosen}
          week={day}
          onClose={() => row.current?.querySelector<HTMLElement>('[role=application]')?.focus()}
        />
      )}
      {isOpen && <SpecialDayCard {...moves} hidesPeriod={day.chosen?.index} />}
    </li>
  );
}
