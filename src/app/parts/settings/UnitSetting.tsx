import type { ReactElement } from 'react';
import { outputUnit } from '../../../engine/model/outputLabel';
import type { Units } from '../../../engine/queries/totals/evidentUnits';
import { useModel } from '../../state/results';
import { Button } from '../../ui';
import { TypedInput } from '../fields/TypedInput';
import { bind, useForm } from './form';
import { Setting } from './Setting';

function UnitField({ suggested }: { suggested?: string }): ReactElement {
  const form = useForm();
  return (
    <Setting label="Unit" keys={['unit']} hint="A label such as kW. Nothing is converted.">
      <TypedInput {...bind(form, 'unit')} parse={String} onClear={() => form.set({ unit: undefined })} />
      {suggested && (
        <Button title="It follows from the inputs’ units" onClick={() => form.set({ unit: suggested })}>
          Use {suggested}
        </Button>
      )}
    </Setting>
  );
}

export function UnitSetting(): ReactElement {
  return <UnitField />;
}

/** `suggest` gives the unit that follows from those of the numbers wired in. */
export function DerivedUnitSetting({ suggest }: { suggest: (units: Units) => string | undefined }): ReactElement {
  const form = useForm();
  const model = useModel();
  const units = model.wires
    .filter(
      ({ from, to }) =>
        to.block === form.raw.id && model.blockById.get(from.block)?.ports.outputs[from.port] === 'number',
    )
    .map(({ from }) => outputUnit(model, from));
  // A factor may be there to convert.
  const isOpen = !form.raw.unit && Math.abs(Number(form.raw.gain ?? 1)) === 1;
  return <UnitField suggested={isOpen ? suggest(units) : undefined} />;
}
