import type { ReactElement, ReactNode } from 'react';
import { NEWEST_VERSION } from '../../../../engine/design/schema';
import { listWords, quote } from '../../../../engine/support/text';
import { edit } from '../../../state/stores';
import { Button, Callout } from '../../../ui';

export function RaiseVersionButton(): ReactElement {
  return (
    <Button size="small" onClick={() => edit((design) => ({ ...design, version: NEWEST_VERSION }))}>
      Raise the design to version {NEWEST_VERSION}
    </Button>
  );
}

/** The keys that a design holds but its version does not read. */
export function NewerKeys({ keys }: { keys: readonly string[] }): ReactNode {
  if (keys.length === 0) return null;
  const [verb, pronoun] = keys.length === 1 ? ['needs', 'it'] : ['need', 'them'];
  return (
    <Callout
      title={`${listWords(keys.map(quote))} ${verb} version ${NEWEST_VERSION}.`}
      actions={<RaiseVersionButton />}
    >
      This design is marked as version 1, which does not read {pronoun}.
    </Callout>
  );
}
