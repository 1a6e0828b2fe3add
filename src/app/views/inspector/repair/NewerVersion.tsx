import type { ReactElement, ReactNode } from 'react';
import { versionReading, type NewerPart } from '../../../../engine/model/version';
import { listWords, quote } from '../../../../engine/support/text';
import { useSystem } from '../../../state/results';
import { edit } from '../../../state/stores';
import { Button, Callout } from '../../../ui';

export function RaiseVersionButton({ version }: { version: number }): ReactElement {
  return (
    <Button size="small" onClick={() => edit((design) => ({ ...design, version }))}>
      Raise the design to version {version}
    </Button>
  );
}

/** The keys that a design holds but its version does not read. */
export function NewerKeys({ unread }: { unread: readonly NewerPart[] }): ReactNode {
  const system = useSystem();
  if (unread.length === 0) return null;
  const [keys, version] = [[...new Set(unread.map(({ key }) => key))], versionReading(unread)];
  const [verb, pronoun] = keys.length === 1 ? ['needs', 'it'] : ['need', 'them'];
  return (
    <Callout
      title={`${listWords(keys.map(quote))} ${verb} version ${version}.`}
      actions={<RaiseVersionButton version={version} />}
    >
      This design is marked as version {system.version}, which does not read {pronoun}.
    </Callout>
  );
}
