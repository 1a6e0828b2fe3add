import type { ReactElement } from 'react';
import { keysIn } from '../../../engine/edit/stored/keys';
import { InputError } from '../../../engine/support/errors';
import { formatTimeOfDay } from '../../../engine/time/dateTimeText';
import { DAY, HOUR, mod, SECOND, type Wall } from '../../../engine/time/units';
import { DurationInput, TimeOfDayInput } from '../../parts/fields/inputs';
import { setOrRefuse, useForm } from '../../parts/settings/form';
import { ProblemsOf } from '../../parts/settings/Setting';
import { Field } from '../../ui';
import { triggerWall } from './triggerWall';

const QUARTER_HOUR = 900;

/** Until an end is given, the repeats fill a working day. */
export function firstRepeat(trigger: Wall, every: number): { every: number; until: string } {
  return { every, until: formatTimeOfDay(mod(trigger + Math.max(8 * HOUR, Math.ceil(every) * SECOND), DAY)) };
}

function checkEvery(seconds: number): void {
  if (seconds < 1 || seconds * SECOND > DAY) throw new InputError('Repeats are from 1 s to 24 h apart.');
}

export function RepeatInDaySetting(): ReactElement {
  const form = useForm();
  const stored = keysIn(form.raw.repeatInDay);
  const set = (patch: { every?: number; until?: string }): void =>
    setOrRefuse(form, {
      repeatInDay: { ...firstRepeat(triggerWall(form), patch.every ?? QUARTER_HOUR), ...stored, ...patch },
    });
  return (
    <div className="field">
      <div className="pair">
        <Field label="Then again every" parameter="repeatInDay.every">
          <DurationInput
            placeholder="No repeats"
            value={stored.every}
            check={checkEvery}
            onChange={(every) => set({ every })}
            onClear={() => form.set({ repeatInDay: undefined })}
          />
        </Field>
        <Field label="Up to and including" parameter="repeatInDay.until">
          <TimeOfDayInput placeholder="Time of day" value={stored.until} onChange={(until) => set({ until })} />
        </Field>
      </div>
      <ProblemsOf name="repeatInDay" />
    </div>
  );
}
