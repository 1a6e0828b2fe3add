import { Sigma } from 'lucide-react';
import type { ReactElement } from 'react';
import { sharedUnit } from '../../../engine/queries/totals/evidentUnits';
import { gainInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';
import { DerivedUnitSetting } from '../../parts/settings/UnitSetting';

function SumEditor(): ReactElement {
  return (
    <>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
      <DerivedUnitSetting suggest={sharedUnit} />
    </>
  );
}

export const sum: BlockKind<'sum'> = {
  icon: Sigma,
  group: 'Signals',
  hint: 'Adds its inputs',
  summary: ({ settings: { gain } }) => `Sum of the inputs${gainInWords(gain)}`,
  Editor: SumEditor,
};
