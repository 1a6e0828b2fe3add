import { ChartArea } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { valueInWords } from '../../../engine/words/value';
import { NumberInput } from '../../parts/fields/inputs';
import type { BlockKind } from '../../parts/settings/blockKind';
import { bind, setOrRefuse, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';
import { Field, Select } from '../../ui';
import { factorPer, SECONDS_PER, simplestPer, type Per } from './rate';

const CHOICES = (Object.keys(SECONDS_PER) as Per[]).map((value) => ({ value, label: `Per ${value}` }));

function IntegratorEditor({ block }: { block: BlockOfType<'integrator'> }): ReactElement {
  const form = useForm();
  const k = block.settings.k ?? 1;
  // Remembered, or typing 60 per hour would turn into 1 per minute under the hand.
  const [chosen, setChosen] = useState<{ k: number; per: Per }>();
  const per = chosen?.k === k ? chosen.per : simplestPer(k);
  const factor = factorPer(per, k);
  function set(newFactor: number, newPer: Per): void {
    const rate = { k: newFactor / SECONDS_PER[newPer], per: newPer };
    setOrRefuse(form, { k: rate.k });
    setChosen(rate);
  }
  const stored = bind(form, 'k', 1);
  return (
    <>
      <Field label="Adds up" parameter="k" hint="Per hour turns kW into kWh, and time on into hours.">
        <Select value={per} options={CHOICES} onChange={(value) => set(factor, value)} />
      </Field>
      <Setting label="Multiplied by" keys={['k']}>
        <NumberInput
          {...stored}
          value={stored['aria-invalid'] ? stored.value : factor}
          onChange={(value) => set(Number(value), per)}
        />
      </Setting>
      <UnitSetting />
    </>
  );
}

export const integrator: BlockKind<'integrator'> = {
  icon: ChartArea,
  group: 'Signals',
  hint: 'Adds up its input over time, until it is reset',
  create: () => ({ k: 1 / SECONDS_PER.hour }),
  summary({ settings: { k } }) {
    const per = simplestPer(k);
    const factor = factorPer(per, k);
    return `Per ${per}, adds up its input${factor === 1 ? '' : ` × ${valueInWords(factor)}`}`;
  },
  Editor: IntegratorEditor,
};
