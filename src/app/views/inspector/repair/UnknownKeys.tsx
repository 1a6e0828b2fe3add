import type { ReactElement } from 'react';
import { nearest, quote } from '../../../../engine/support/text';
import type { Patch } from '../../../parts/settings/form';
import { Button, Callout } from '../../../ui';

const MOST_SHOWN = 10;

interface UnknownKeysProps {
  raw: Record<string, unknown>;
  known: readonly string[];
  onChange: (patch: Patch) => void;
}

export function UnknownKeys({ raw, known, onChange }: UnknownKeysProps): ReactElement[] {
  const unknown = Object.keys(raw).filter((key) => !known.includes(key));
  return unknown.slice(0, MOST_SHOWN).map((key) => {
    const near = nearest(key, known);
    const actions = (
      <>
        {raw[near] === undefined && (
          <Button size="small" onClick={() => onChange({ [key]: undefined, [near]: raw[key] })}>
            Rename to {near}
          </Button>
        )}
        <Button size="small" aria-label={`Remove ${key}`} onClick={() => onChange({ [key]: undefined })}>
          Remove
        </Button>
      </>
    );
    return (
      <Callout key={key} title={`${quote(key)} is not a known key.`} actions={actions}>
        Its value, {quote(raw[key])}, is kept but has no effect.
      </Callout>
    );
  });
}
