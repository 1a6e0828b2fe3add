import type { ReactElement } from 'react';
import { DEFAULT_ON_TIME } from '../../../engine/blocks/schedule';
import type { BlockOfType } from '../../../engine/model/model';
import { attempt } from '../../../engine/support/attempt';
import { formatTimeOfDay, parseTimeOfDay } from '../../../engine/time/dateTimeText';
import { DAY, mod, SECOND, toMicros } from '../../../engine/time/units';
import { DurationInput, TimeOfDayInput } from '../../parts/fields/inputs';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { triggerWall } from './triggerWall';

const MODES = optionsOf({ onTime: 'For a duration', offTime: 'Until a time of day' });

export function WindowSetting({ block: { settings } }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const hasOffTime = (form.raw.offTime ?? undefined) !== undefined;

  /** On an ordinary day the window stays as it was. */
  function changeMode(mode: 'onTime' | 'offTime'): void {
    const start = mod(triggerWall(form), DAY);
    if (mode === 'offTime') {
      const end = mod(start + toMicros(settings.onTime ?? DEFAULT_ON_TIME), DAY);
      return form.set({ onTime: undefined, offTime: formatTimeOfDay(end) });
    }
    const end = attempt(() => parseTimeOfDay(settings.offTime ?? ''));
    form.set({
      offTime: undefined,
      onTime: end === undefined ? DEFAULT_ON_TIME : (mod(end - start, DAY) || DAY) / SECOND,
    });
  }

  return (
    <Setting
      label="Stays on"
      keys={['onTime', 'offTime']}
      hint={settings.onTime === 0 && 'Triggers alone: the output stays off.'}
    >
      <Select value={hasOffTime ? 'offTime' : 'onTime'} options={MODES} onChange={changeMode} />
      {hasOffTime ? (
        <TimeOfDayInput aria-label="Off at" {...bind(form, 'offTime')} />
      ) : (
        <DurationInput aria-label="Duration" {...bind(form, 'onTime', DEFAULT_ON_TIME)} />
      )}
    </Setting>
  );
}
