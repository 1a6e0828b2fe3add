import { ToggleLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { sharedUnit } from '../../../engine/queries/totals/evidentUnits';
import { quantityInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { NumberSetting } from '../../parts/settings/Setting';
import { DerivedUnitSetting } from '../../parts/settings/UnitSetting';

type Switch = BlockOfType<'switch'>;

function isWired({ sources }: Switch, port: string): boolean {
  return sources.some((source) => source.port === port);
}

function SwitchEditor({ block }: { block: Switch }): ReactElement {
  const hint = (port: string): string | undefined =>
    isWired(block, port) ? 'Not used while a wire gives this number.' : undefined;
  return (
    <>
      <NumberSetting label="While on" name="onValue" fallback={1} hint={hint('on')} />
      <NumberSetting label="While off" name="offValue" fallback={0} hint={hint('off')} />
      <DerivedUnitSetting suggest={sharedUnit} />
    </>
  );
}

export const switchKind: BlockKind<'switch'> = {
  icon: ToggleLeft,
  group: 'Signals',
  hint: 'One number while its input is on, another while it is off',
  summary({ settings: { onValue, offValue, unit }, sources }) {
    const given = (port: string, value: number): string =>
      sources.find((source) => source.port === port)?.label ?? quantityInWords(value, unit);
    return `${given('on', onValue)} while on, else ${given('off', offValue)}`;
  },
  Editor: SwitchEditor,
};
