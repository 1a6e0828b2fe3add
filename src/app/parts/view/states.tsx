import { Blocks, CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, EmptyState, messageOf, Progress } from '../../ui';

interface AwaitedProps {
  query: { error: Error | null; refetch: () => unknown };
  children?: string;
}

/** Stands in for a worker's result that has not come, or has failed. */
export function Awaited({ query: { error, refetch }, children = 'Working it out…' }: AwaitedProps): ReactElement {
  if (!error) {
    return (
      <div className="empty-state">
        <Progress label="Working it out" />
        <p className="muted">{children}</p>
      </div>
    );
  }
  const retry = <Button onClick={() => refetch()}>Try again</Button>;
  return <EmptyState icon={CircleAlert} title={messageOf(error)} actions={retry} />;
}

export function NoBlocks({ children }: { children: string }): ReactElement {
  return (
    <EmptyState icon={Blocks} title="No blocks yet">
      {children}
    </EmptyState>
  );
}
