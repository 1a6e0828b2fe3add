import { AudioWaveform } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { ALL_TIME, DAY, HOUR, MINUTE, SECOND } from '../../../engine/time/units';
import { durationInWords, instantInWords } from '../../../engine/words/time';
import { quantityInWords, valueInWords } from '../../../engine/words/value';
import { DurationInput } from '../../parts/fields/inputs';
import type { BlockKind } from '../../parts/settings/blockKind';
import { bind, useForm } from '../../parts/settings/form';
import { NumberSetting, Setting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { Field } from '../../ui';

const PERIODS = [DAY, HOUR, MINUTE];

function checkPeriod(seconds: number): void {
  if (seconds === 0) throw new InputError('A period must be longer than 0.');
}

function SineEditor({ block: { settings } }: { block: BlockOfType<'sine'> }): ReactElement {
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
      <UnitSetting />
    </>
  );
}

export const sine: BlockKind<'sine'> = {
  icon: AudioWaveform,
  group: 'Signals',
  hint: 'A sine wave',
  create: ({ range }) => ({
    amplitude: 1,
    f: SECOND / (PERIODS.find((period) => period <= range.to - range.from) ?? SECOND),
  }),
  summary({ settings: { amplitude, f, offset, unit } }) {
    if (f === 0) return `Always ${quantityInWords(offset, unit)}`;
    const swing = `${valueInWords(offset - Math.abs(amplitude))} to ${quantityInWords(offset + Math.abs(amplitude), unit)}`;
    const period = Math.round(1 / Math.abs(f));
    const isSlow = period > 1 && Math.abs(period * Math.abs(f) - 1) < 1e-3;
    return isSlow ? `${swing}, every ${durationInWords(period * SECOND)}` : `${swing} at ${valueInWords(f)} Hz`;
  },
  Editor: SineEditor,
};
