// The editors of the block types that have only a field or a few.
import type { ReactElement } from 'react';
import type { BlockOfType } from '../../engine/design/model';
import { InputError } from '../../engine/support/errors';
import { ALL_TIME } from '../../engine/time/units';
import { instantInWords } from '../../engine/words/time';
import { DateTimeInput } from '../fields/DateTimeInput';
import { DurationInput } from '../fields/inputs';
import { useSystem } from '../preview';
import { useWording } from '../time/useWording';
import { Field } from '../ui';
import { bind, useForm } from './form';
import { NumberSetting, OwnZoneInput, Setting } from './Setting';

export function TimerEditor({ block }: { block: BlockOfType<'timer'> }): ReactElement {
  const form = useForm();
  return (
    <>
      <Setting label="Starts" keys={['triggerDateTime', 'triggerTimezone']}>
        <DateTimeInput {...bind(form, 'triggerDateTime')} clock={form.clock} mustBeOneInstant />
        <OwnZoneInput label="Time zone" name="triggerTimezone" />
      </Setting>
      <Setting label="Counts down" keys={['countdownTime']}>
        <DurationInput {...bind(form, 'countdownTime', block.settings.countdownTime)} />
      </Setting>
    </>
  );
}

export function ClockEditor(): ReactElement {
  return (
    <Setting label="Time zone" keys={['timezone']}>
      <OwnZoneInput name="timezone" />
    </Setting>
  );
}

export function ConstantEditor(): ReactElement {
  return <NumberSetting label="Value" name="value" />;
}

export function SumEditor(): ReactElement {
  return <NumberSetting label="Multiplied by" name="gain" fallback={1} />;
}

export function IntegratorEditor(): ReactElement {
  return (
    <NumberSetting
      label="Multiplied by"
      name="k"
      fallback={1}
      hint="It adds up per second: 1/3600 gives hours, as from W to Wh."
    />
  );
}

function checkPeriod(seconds: number): void {
  if (seconds === 0) throw new InputError('A period must be longer than 0.');
}

export function SineEditor({ block: { settings } }: { block: BlockOfType<'sine'> }): ReactElement {
  const form = useForm();
  const wording = useWording();
  const { clock, toInstant } = useSystem();
  const start = toInstant(settings.startTime);
  // Rounded, so that a typed period is still the same one after its way through the frequency.
  const period = settings.f ? Number((1 / Math.abs(settings.f)).toPrecision(14)) : 0;
  return (
    <>
      <div className="pair">
        <NumberSetting label="Amplitude" name="amplitude" fallback={1} />
        <NumberSetting label="Offset" name="offset" fallback={0} />
      </div>
      <div className="pair">
        <Field label="Period" parameter="1 / f">
          <DurationInput
            value={period >= 1e-6 && period <= 1e11 ? period : undefined}
            check={checkPeriod}
            onChange={(seconds) => form.set({ f: 1 / seconds })}
          />
        </Field>
        <NumberSetting label="Frequency in Hz" name="f" />
      </div>
      <Setting
        label="Starts after"
        keys={['startTime']}
        hint={start >= ALL_TIME.from && start < ALL_TIME.to && instantInWords(clock, start, wording)}
      >
        <DurationInput {...bind(form, 'startTime', 0)} mayBeNegative />
      </Setting>
    </>
  );
}
