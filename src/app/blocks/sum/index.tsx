import { Sigma } from 'lucide-react';
import { sharedUnit } from '../../../engine/queries/totals/evidentUnits';
import { gainInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { GainAndUnit } from '../../parts/settings/UnitSetting';

export const sum: BlockKind<'sum'> = {
  icon: Sigma,
  group: 'Signals',
  hint: 'Adds its inputs',
  summary: ({ settings: { gain } }) => `Sum of the inputs${gainInWords(gain)}`,
  Editor: () => <GainAndUnit suggest={sharedUnit} />,
};
