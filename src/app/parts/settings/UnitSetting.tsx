import { type ComponentProps, type ReactElement } from 'react';
import { outputUnit } from '../../../engine/model/outputLabel';
import type { Units } from '../../../engine/queries/totals/evidentUnits';
import { useModel } from '../../state/results';
import { Button } from '../../ui';
import { TypedInput } from '../fields/TypedInput';
import { bindOptional, useForm } from './form';
import { NumberSetting, Setting } from './Setting';

export function UnitSetting({ suggested }: { suggested?: string }): ReactElement {
  const form = useForm();
  return (
    <Setting label="Unit" keys={['unit']} hint="A label such as kW. Nothing is converted.">
      <TypedInput {...bindOptional(form, 'unit')} parse={String} />
      {suggested && (
        <Button title="It follows from the inputs’ units" onClick={() => form.set({ unit: suggested })}>
          Use {suggested}
        </Button>
      )}
    </Setting>
  );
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
  return <UnitSetting suggested={isOpen ? suggest(units) : undefined} />;
}

/** The settings of a sum or a product. */
export function GainAndUnit({ suggest }: ComponentProps<typeof DerivedUnitSetting>): ReactElement {
  return (
    <>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
      <DerivedUnitSetting suggest={suggest} />
    </>
  );
}
