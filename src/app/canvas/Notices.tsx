import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '../../engine/support/text';
import { useModel } from '../preview';
import { connectionsOf, openDialog } from '../store';
import { Button, Callout, EmptyState, usePhone } from '../ui';
import { wireFaultsOf } from './flowElements';
import { removeWire } from './wiring';

export function EmptyHint(): ReactNode {
  const isEmpty = useModel((model) => model.blocks.length === 0);
  const isPhone = usePhone();
  if (!isEmpty) return null;
  return (
    <div className="canvas-hint">
      <EmptyState
        icon={MousePointerClick}
        title="Drag a Schedule here"
        actions={<Button onClick={() => openDialog('examples')}>Start from an example</Button>}
      >
        Take it from the palette {isPhone ? 'below, or tap' : 'on the left, or click'} it. Its windows show on the
        timeline at once.
      </EmptyState>
    </div>
  );
}

/** One at a time. A wire to a block that does not exist cannot be drawn, so this is the only place to see it. */
export function FaultyWires(): ReactNode {
  const model = useModel();
  const faults = wireFaultsOf(model);
  const [first] = faults;
  if (!first) return null;
  const [index, cause] = first;
  const wire = connectionsOf(model.design)[index];
  return (
    <div className="canvas-notice">
      <Callout tone="error" title={`The wire from ${String(wire.from)} to ${String(wire.to)} is invalid`}>
        {cause} {faults.size > 1 && `(And ${plural(faults.size - 1, 'more invalid wire')}.)`}
      </Callout>
      <Button size="small" onClick={() => removeWire(wire)}>
        Delete this wire
      </Button>
    </div>
  );
}
