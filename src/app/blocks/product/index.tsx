import { Asterisk } from 'lucide-react';
import type { ReactElement } from 'react';
import { productUnit } from '../../../engine/queries/totals/evidentUnits';
import { gainInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';
import { DerivedUnitSetting } from '../../parts/settings/UnitSetting';

function ProductEditor(): ReactElement {
  return (
    <>
      <NumberSetting label="Multiplied by" name="gain" fallback={1} />
      <DerivedUnitSetting suggest={productUnit} />
    </>
  );
}

export const product: BlockKind<'product'> = {
  icon: Asterisk,
  group: 'Signals',
  hint: 'Multiplies its inputs, such as a load and a price',
  summary: ({ settings: { gain } }) => `Product of the inputs${gainInWords(gain)}`,
  Editor: ProductEditor,
};
