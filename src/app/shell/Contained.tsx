import { CircleAlert } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { exportJson } from '../state/files/exportJson';
import { useDesignStore } from '../state/stores';
import { Button, EmptyState, ErrorBoundary, messageOf } from '../ui';
import styles from './shell.module.css';

/** The design may be the cause of a crash, so an undo or another design deserves a new try. */
function RetryOnEdit({ retry }: { retry: () => void }): null {
  useEffect(() => useDesignStore.subscribe(retry), [retry]);
  return null;
}

export function Crash({ name, error, retry }: { name: string; error: unknown; retry: () => void }): ReactElement {
  return (
    <div role="alert" className={styles.crash}>
      <RetryOnEdit retry={retry} />
      <EmptyState
        icon={CircleAlert}
        title={`The ${name} stopped working`}
        actions={
          <>
            <Button onClick={retry}>Try again</Button>
            <Button onClick={() => location.reload()}>Reload the page</Button>
            <Button onClick={exportJson}>Download the design</Button>
          </>
        }
      >
        Your design is not affected. The cause: {messageOf(error)}
      </EmptyState>
    </div>
  );
}

/** Keeps a crash within one part of the page. */
export function Contained({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary fallback={(error, retry) => <Crash name={name} error={error} retry={retry} />}>
      {children}
    </ErrorBoundary>
  );
}

/** For a part too small to hold a message: after a crash it is left out. */
export function Optional({ children }: { children: ReactNode }): ReactElement {
  return <ErrorBoundary fallback={(_, retry) => <RetryOnEdit retry={retry} />}>{children}</ErrorBoundary>;
}
