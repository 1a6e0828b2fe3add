import type { ReactNode } from 'react';
import { dayInWords } from '../../../../engine/words/time';
import type { Days } from '../days/useDays';
import styles from './week.module.css';

/** Why windows are missing or out of place. Their outlines are often too small to say. */
export function Reasons({ days }: { days: Days }): ReactNode {
  const lines = new Map(
    days.days
      .flatMap(({ entries }) => entries)
      .filter(
        ({ item, from, isTrouble }) =>
          item?.from === from && item.ghost?.leave === undefined && (item.ghost ?? isTrouble),
      )
      .map(({ day, source, note, isTrouble }) => {
        const subject = `${dayInWords(day, { withoutYear: true })}, ${source.title}`;
        return [subject + note, { subject, note, isTrouble }];
      }),
  );
  if (lines.size === 0) return null;
  return (
    <ul className={styles.reasons} aria-label="Skipped and moved" tabIndex={0}>
      {[...lines].map(([key, { subject, note, isTrouble }]) => (
        <li key={key} data-trouble={isTrouble || undefined}>
          <strong>{subject}</strong> {note}
        </li>
      ))}
    </ul>
  );
}
