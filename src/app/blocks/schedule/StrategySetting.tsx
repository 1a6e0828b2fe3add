import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { readStrategy, writeStrategy, type Strategy } from '../../../engine/repeat/strategy';
import { useFindingsOf } from '../../parts/findings/useFindingsOf';
import { problemsAt, useForm } from '../../parts/settings/form';
import { Setting, SwitchSetting } from '../../parts/settings/Setting';
import { Disclosure, Select } from '../../ui';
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

/** Folded until a trigger meets a clock change, or something other than the usual was chosen. */
export function StrategySetting({ block: { id, settings } }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const { strategy, autocorrect } = settings;
  const isNeeded = useFindingsOf(id).some(({ code }) => code === 'gap' || code === 'overlap');
  const isChanged = !autocorrect || strategy !== 'time_from_day_start';
  const current = readStrategy(strategy);
  const set = (half: Partial<Strategy>): void => form.set({ strategy: writeStrategy({ ...current, ...half }) });
  return (
    <Disclosure
      title="When the clocks change"
      summary={!autocorrect && 'Autocorrect off'}
      defaultOpen={isNeeded || isChanged || problemsAt(form, ['strategy', 'autocorrect']).length > 0}
    >
      <Setting label="If its time is skipped, or comes twice" keys={['strategy']}>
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
      <div>
        <SwitchSetting label="Correct skipped and doubled times" name="autocorrect" isOn={autocorrect} fallback />
        <p className="field-hint">When off, such a trigger does not fire, and is reported as an error.</p>
      </div>
    </Disclosure>
  );
}
