import type { ReactElement } from 'react';
import { quote } from '../../../../engine/support/text';
import { useModel } from '../../../state/results';
import { blockIdOf, connectionsOf, disconnect, edit } from '../../../state/stores';
import { Button, Callout } from '../../../ui';

const MOST_SHOWN = 10;

/** The faulty wires at a block, or all of them. */
export function BadWires({ id }: { id?: string }): ReactElement[] {
  const { design, problems } = useModel();
  const causes = new Map<number, string>();
  for (const { connection, message } of problems) {
    if (connection === undefined || causes.has(connection)) continue;
    const { from, to } = connectionsOf(design)[connection];
    if (id === undefined || blockIdOf(from) === id || blockIdOf(to) === id) causes.set(connection, message);
  }
  return [...causes].slice(0, MOST_SHOWN).map(([index, cause]) => {
    const wire = connectionsOf(design)[index];
    const { from, to } = wire;
    const remove = (
      <Button size="small" onClick={() => edit((current) => disconnect(current, wire))}>
        Remove the wire
      </Button>
    );
    return (
      <Callout
        key={index}
        tone="error"
        title={`The wire from ${quote(from ?? '')} to ${quote(to ?? '')} is left out.`}
        actions={remove}
      >
        {cause}
      </Callout>
    );
  });
}
