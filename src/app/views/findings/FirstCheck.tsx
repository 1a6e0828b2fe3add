import type { ReactNode } from 'react';
import { useFirstCheckOffers } from '../../blocks';
import { Button } from '../../ui';
import styles from './firstCheck.module.css';

/** Gaps, collisions and short rests are only found by a check, so a list without one says what it does not cover. */
export function FirstCheck(): ReactNode {
  const offers = useFirstCheckOffers();
  if (offers.length === 0) return null;
  return (
    <div className={styles.offer} role="group" aria-label="Add a check">
      <span className="muted">
        {offers[0].rule === 'rest'
          ? 'Do the crews get their rest?'
          : 'Should the schedules cover every hour, or never run at once?'}
      </span>
      {offers.map(({ label, icon, run }) => (
        <Button key={label} size="small" icon={icon} onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
}
