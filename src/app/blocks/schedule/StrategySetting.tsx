import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { inOwnZone, SCHEDULER_NAMES } from '../../../engine/repeat/cron/cron';
import { parseCron } from '../../../engine/repeat/cron/parse';
import { cronIn } from '../../../engine/repeat/repetition';
import { readStrategy, writeStrategy, type Strategy } from '../../../engine/repeat/strategy';
import { attempt } from '../../../engine/support/attempt';
import { useFindingsOf } from '../../parts/findings/useFindingsOf';
import { problemsAt, useForm } from '../../parts/settings/form';
import { Setting, SwitchSetting } from '../../parts/settings/Setting';
import { Disclosure, Select } from '../../ui';
import { optionsOf } from '../../ui/options';

const GAPS = optionsOf<Strategy['gap']>({
  later: 'Skipped: start later',
  earlier: 'Skipped: start earlier',
  transition: 'Skipped: at the jump',
  skip: 'Skipped: do not run',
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
  const own = cronIn(settings.repetition);
  const meaning = own && attempt(() => parseCron(own.cron, own.dialect));
  const cron =
    meaning && 'dialect' in meaning ? (settings.triggerTimezone?.trim() ? inOwnZone(meaning) : meaning) : undefined;
  const [current, usual] = [readStrategy(strategy, cron), readStrategy({}, cron)];
  const isUsual = current.gap === usual.gap && current.overlap === usual.overlap;
  const isChanged = !autocorrect || !isUsual;
  const scheduler = cron && SCHEDULER_NAMES[cron.dialect];
  const set = (half: Partial<Strategy>): void => form.set({ strategy: writeStrategy({ ...current, ...half }) });
  return (
    <Disclosure
      title="When the clocks change"
      summary={autocorrect ? scheduler && isUsual && `As ${scheduler}` : 'Autocorrect off'}
      defaultOpen={isNeeded || isChanged || problemsAt(form, ['strategy', 'autocorrect']).length > 0}
    >
      <Setting
        label="If its time is skipped, or comes twice"
        keys={['strategy']}
        hint={
          scheduler && (isUsual ? `This is what ${scheduler} does.` : `This is not what ${scheduler} does by itself.`)
        }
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
      <div>
        <SwitchSetting label="Correct skipped and doubled times" name="autocorrect" isOn={autocorrect} fallback />
        <p className="field-hint">When off, such a trigger does not run, and is reported as an error.</p>
      </div>
    </Disclosure>
  );
}
