import { useQueryClient, type Query } from '@tanstack/react-query';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useOpeningShare } from '../state/results/prepareModel';
import { CancelledWork, cancelSlowWork, useSlowWork } from '../state/results/slowWork';
import { Button, classes, Progress } from '../ui';
import styles from './slowWork.module.css';

const CANCELLED = { type: 'active', predicate: (query: Query) => query.state.error instanceof CancelledWork } as const;

function Resume(): ReactElement | null {
  const client = useQueryClient();
  const cache = client.getQueryCache();
  const isNeeded = useSyncExternalStore(
    (onChange) => cache.subscribe(() => queueMicrotask(onChange)),
    () => cache.findAll(CANCELLED).length > 0,
  );
  if (!isNeeded) return null;
  return (
    <div className={classes(styles.work, 'floating')} role="status">
      <span>Cancelled. Values marked ≈ are estimates.</span>
      <Button onClick={() => void client.refetchQueries(CANCELLED)}>Resume</Button>
    </div>
  );
}

/** Progress for a large design that is being opened, and with cancel for exact answers that take long. */
export function SlowWork(): ReactElement | null {
  const { left, done, fraction, wasCancelled } = useSlowWork();
  const { share } = useOpeningShare();
  if (share !== undefined)
    return (
      <div key="opening" className={classes(styles.work, 'floating', styles.opening)} role="status">
        <span>Opening the design</span>
        <Progress label="Opening" value={share} />
      </div>
    );
  if (left === 0) return wasCancelled ? <Resume /> : null;
  return (
    <div className={classes(styles.work, 'floating', styles.running)} role="status">
      <span>Working out exact values</span>
      <Progress label="Exact values" value={(done + fraction) / (done + left)} />
      <Button onClick={cancelSlowWork}>Cancel</Button>
    </div>
  );
}
