import { createContext, use, type ComponentProps, type CSSProperties, type ReactElement } from 'react';
import { dayInWords } from '../../../../engine/words/time';
import { isMovable } from '../../../parts/occurrence/pointed';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { classes } from '../../../ui';
import type { Entry } from './entries';
import { factsOf, timesOf } from './entryWords';
import { dayId, pointedOf } from './pointing';
import type { CalendarDay } from './useDays';
import styles from './days.module.css';

/** The entry or the day that the keys act on. */
export const ActiveId = createContext('');

interface EntryBoxProps {
  entry: Entry;
  className: string;
  style?: CSSProperties;
  /** Whether its ends can be dragged. */
  hasGrips: boolean;
}

export function EntryBox({ entry, className, style, hasGrips }: EntryBoxProps): ReactElement {
  const [clock, wording] = [useAxisClock(), useWording()];
  const { id, source, item, label, from, to } = entry;
  const [start, end] = timesOf(entry, clock, wording);
  const pointed = pointedOf(entry);
  const canMove = pointed !== undefined && isMovable(pointed);
  const canResize = hasGrips && canMove && to > from;
  return (
    <div
      id={id}
      role="button"
      aria-description={factsOf(entry, clock, wording).join(', ')}
      className={classes(styles.entry, className)}
      style={{ ...style, '--lane': source.color } as CSSProperties}
      data-kind={item?.ghost ? 'ghost' : item ? 'window' : 'sum'}
      data-trouble={entry.isTrouble || undefined}
      data-movable={canMove || undefined}
      data-active={use(ActiveId) === id || undefined}
    >
      <span className={styles.words}>
        {start && (
          <time>
            {start}
            <span data-end>{end}</span>
          </time>
        )}{' '}
        {source.name && <b>{source.name}</b>} {label && <span data-label>{label}</span>}
      </span>
      {canResize && item!.from === from && <span data-grip="start" />}
      {canResize && item!.to === to && <span data-grip="end" />}
    </div>
  );
}

export function DayBox({
  day: { day, shade, notes },
  className,
  ...rest
}: { day: CalendarDay } & ComponentProps<'div'>): ReactElement {
  return (
    <div
      id={dayId(day)}
      role="group"
      aria-label={[dayInWords(day), ...notes.map(({ text, detail }) => detail ?? text)].join(', ')}
      className={classes(styles.day, className)}
      data-day={day}
      data-shade={shade}
      data-active={use(ActiveId) === dayId(day) || undefined}
      {...rest}
    />
  );
}

export function DayNotes({ day: { notes } }: { day: CalendarDay }): ReactElement[] {
  return notes.map(({ kind, text, detail }) => (
    <span key={text} className={classes('truncate', styles.note)} data-kind={kind} title={detail ?? text}>
      {text}
    </span>
  ));
}
