import type { ReactElement } from 'react';
import { readStrategy, writeStrategy, type Strategy, type WrittenStrategy } from '../../../engine/repeat/strategy';
import { useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Select } from '../../ui';
import { optionsOf } from '../../ui/options';

const GAPS = optionsOf<Strategy['gap']>({
  later: 'Skipped: fire later',
  earlier: 'Skipped: fire earlier',
  transition: 'Skipped: at the jump',
  skip: 'Skipped: do not fire',
});
const OVERLAPS = optionsOf<Strategy['overlap']>({
  first: 'Twice: the first',
  second: 'Twice: the second',
  both: 'Twice: both',
});

export function StrategySetting({
  strategy,
  autocorrect,
}: {
  strategy: WrittenStrategy;
  autocorrect: boolean;
}): ReactElement {
  const form = useForm();
  const current = readStrategy(strategy);
  const set = (half: Partial<Strategy>): void => form.set({ strategy: writeStrategy({ ...current, ...half }) });
  return (
    <Setting
      label="When the clocks change"
      keys={['strategy']}
      hint={!autocorrect && 'Autocorrect is off, so such triggers do not fire.'}
    >
      <Select
        aria-label="A time that is skipped"
        title="strategy.gap: when the clocks go forward over the trigger’s time"
        value={current.gap}
        options={GAPS}
        onChange={(gap) => set({ gap })}
      />
      <Select
        aria-label="A time that happens twice"
        title="strategy.overlap: when the clocks go back over the trigger’s time"
        value={current.overlap}
        options={OVERLAPS}
        onChange={(overlap) => set({ overlap })}
      />
    </Setting>
  );
}
