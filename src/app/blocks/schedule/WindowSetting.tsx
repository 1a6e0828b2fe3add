import type { ReactElement } from 'react';
import { DEFAULT_ON_TIME } from '../../../engine/blocks/schedule';
import { MOST_DAYS, type ScheduleSettings } from '../../../engine/design/scheduleKeys';
import type { BlockOfType } from '../../../engine/model/model';
import { attempt } from '../../../engine/support/attempt';
import { weekdayOf } from '../../../engine/time/calendar';
import { formatTimeOfDay, parseTimeOfDay } from '../../../engine/time/dateTimeText';
import { clamp } from '../../../engine/time/range';
import { DAY, dayOf, mod, SECOND, toMicros, WEEK, type Micros, type Wall } from '../../../engine/time/units';
import { timeInWords, WEEKDAY_NAMES } from '../../../engine/words/time';
import { CountInput, DurationInput, TimeOfDayInput } from '../../parts/fields/inputs';
import { bind, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { useWording } from '../../state/stores/useWording';
import { Select } from '../../ui';
import { optionsOf } from '../../ui/options';
import { triggerWall } from './triggerWall';

type Mode = 'onTime' | 'offTime' | 'offAfterDays';

const MODES = optionsOf<Mode>({
  onTime: 'For a duration',
  offTime: 'Until a time of day',
  offAfterDays: 'Until a later day',
});

/** How long a window that opens at this time of day lasts while the clocks stay as they are. */
function usualLength({ onTime, offTime, offAfterDays }: ScheduleSettings, start: Micros): Micros {
  const end = attempt(() => parseTimeOfDay(offTime ?? ''));
  if (end === undefined) return toMicros(onTime ?? DEFAULT_ON_TIME);
  if (!offAfterDays) return mod(end - start, DAY) || DAY;
  return offAfterDays * DAY + (offTime!.trim().startsWith('24') ? DAY : end) - start;
}

export function WindowSetting({ block: { settings } }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const wording = useWording();
  const trigger = triggerWall(form);
  const start = mod(trigger, DAY);
  const length = usualLength(settings, start);
  const has = (key: Mode): boolean => (form.raw[key] ?? undefined) !== undefined;
  const mode = (['offAfterDays', 'offTime'] as const).find(has) ?? 'onTime';
  const weekTime = (wall: Wall): string => `${WEEKDAY_NAMES[weekdayOf(dayOf(wall))]} ${timeInWords(wall, wording)}`;

  /** On an ordinary day the window stays as it was, as far as the new mode can say it. */
  function changeMode(chosen: Mode): void {
    form.set({
      onTime: chosen === 'onTime' ? length / SECOND : undefined,
      offTime: chosen === 'onTime' ? undefined : formatTimeOfDay(mod(start + length, DAY)),
      offAfterDays: chosen === 'offAfterDays' ? clamp(dayOf(start + length), 1, MOST_DAYS) : undefined,
    });
  }

  return (
    <>
      <Setting
        label="Stays on"
        keys={['onTime', 'offTime']}
        hint={settings.onTime === 0 && 'Triggers alone: the output stays off.'}
      >
        <Select value={mode} options={MODES} onChange={changeMode} />
        {mode === 'onTime' ? (
          <DurationInput aria-label="Duration" {...bind(form, 'onTime', DEFAULT_ON_TIME)} />
        ) : (
          <TimeOfDayInput aria-label="Off at" {...bind(form, 'offTime')} />
        )}
      </Setting>
      {mode === 'offAfterDays' && (
        <Setting
          label="Days later"
          keys={['offAfterDays']}
          hint={length < WEEK && `From ${weekTime(trigger)}, that is until ${weekTime(trigger + length)}.`}
        >
          <CountInput {...bind(form, 'offAfterDays')} most={MOST_DAYS} />
        </Setting>
      )}
    </>
  );
}
