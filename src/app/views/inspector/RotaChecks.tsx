import type { ReactNode } from 'react';
import { useMissingRotaChecks } from '../../blocks';
import { Button } from '../../ui';

/** The checks that a rota has yet to get. */
export function RotaChecks({ id }: { id: string }): ReactNode {
  const offers = useMissingRotaChecks(id);
  if (offers.length === 0) return null;
  return (
    <div className="list-footer" role="group" aria-label="Add a check">
      {offers.map(({ label, icon, run }) => (
        <Button key={label} size="small" icon={icon} onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
}
