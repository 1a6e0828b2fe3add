import { ChartArea } from 'lucide-react';
import type { ReactElement } from 'react';
import { valueInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';

function IntegratorEditor(): ReactElement {
  return (
    <NumberSetting
      label="Multiplied by"
      name="k"
      fallback={1}
      hint="It adds up per second: 1/3600 gives hours, as from W to Wh."
    />
  );
}

export const integrator: BlockKind<'integrator'> = {
  icon: ChartArea,
  group: 'Signals',
  hint: 'Adds up its input over time, until it is reset',
  create: () => ({}),
  summary: ({ settings: { k } }) => `Integral of the input${k === 1 ? '' : ` × ${valueInWords(k)}`}`,
  Editor: IntegratorEditor,
};
