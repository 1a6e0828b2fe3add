import { Asterisk } from 'lucide-react';
import { productUnit } from '../../../engine/queries/totals/evidentUnits';
import { gainInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { GainAndUnit } from '../../parts/settings/UnitSetting';

export const product: BlockKind<'product'> = {
  icon: Asterisk,
  group: 'Signals',
  hint: 'Multiplies its inputs, such as a load and a price',
  summary: ({ settings: { gain } }) => `Product of the inputs${gainInWords(gain)}`,
  Editor: () => <GainAndUnit suggest={productUnit} />,
};
