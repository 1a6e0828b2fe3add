import type { ReactNode } from 'react';
import { dayInWords } from '../../../../engine/words/time';
import type { Entry } from '../days/entries';
import type { Days } from '../days/useDays';
import styles from './week.module.css';

/** These were taken by hand, and so hold no surprise. */
const BY_HAND = ['skipped', 'special', 'override'];

function needsReason({ item, from, isTrouble = false }: Entry): boolean {
  return item?.from === from && (item.ghost ? !BY_HAND.includes(item.ghost.kind) : isTrouble);
}

/** Why windows are missing or out of place. Their outlines are often too small to say. */
export function Reasons({ days }: { days: Days }): ReactNode {
  const lines = new Map(
    days.days
      .flatMap(({ entries }) => entries)
      .filter(needsReason)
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
          <strong>{subject}:</strong> {note}
        </li>
      ))}
    </ul>
  );
}
