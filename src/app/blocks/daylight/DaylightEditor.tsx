import { useState, type ReactElement } from 'react';
import { LONGEST_OFFSET } from '../../../engine/blocks/daylight';
import { numberIn } from '../../../engine/design/readKeys';
import type { BlockOfType } from '../../../engine/model/model';
import type { OnOff } from '../../../engine/signals/types';
import { InputError } from '../../../engine/support/errors';
import type { SunLevel } from '../../../engine/time/sun';
import { crossingNames, lightOnDayInWords } from '../../../engine/words/daylight';
import { DurationInput } from '../../parts/fields/inputs';
import { bind, setOrRefuse, useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { useSystem } from '../../state/results';
import { useView } from '../../state/stores';
import { dayInView } from '../../state/stores/dayInView';
import { useWording } from '../../state/stores/useWording';
import { Select } from '../../ui';
import { PlaceSetting } from './PlaceSetting';

const LEVELS: { value: SunLevel; label: string; hint: string }[] = [
  { value: 'sun', label: 'Sunrise to sunset', hint: 'The sun’s upper edge is above the horizon.' },
  { value: 'civil', label: 'Civil dawn to dusk', hint: 'Until the sun is 6° below the horizon: street lights.' },
  { value: 'nautical', label: 'Nautical dawn to dusk', hint: 'Until the sun is 12° below the horizon.' },
  { value: 'astronomical', label: 'Astronomical dawn to dusk', hint: 'Until the sun is 18° below the horizon.' },
];

function checkOffset(seconds: number): void {
  if (Math.abs(seconds) > LONGEST_OFFSET) throw new InputError('It can be moved by 6 h at most.');
}

function OffsetSetting({ label, name, crossing }: { label: string; name: string; crossing: string }): ReactElement {
  const form = useForm();
  const stored = numberIn(form.raw[name] ?? 0);
  const seconds = typeof stored === 'number' ? stored : 0;
  // An offset of 0 has no sign to keep the choice in.
  const [chosen, choose] = useState<'before' | 'after'>('after');
  const side = seconds === 0 ? chosen : seconds < 0 ? 'before' : 'after';

  function set(size: number, to: typeof side): void {
    setOrRefuse(form, { [name]: (to === 'before' ? -size : size) || undefined });
    choose(to);
  }

  return (
    <Setting label={label} keys={[name]}>
      <DurationInput
        {...bind(form, name)}
        value={seconds === 0 ? form.raw[name] : Math.abs(seconds)}
        placeholder="0 min"
        mayBeNegative
        check={checkOffset}
        onChange={(typed) => set(Math.abs(typed), typed < 0 ? 'before' : side)}
        onClear={() => set(0, side)}
      />
      <Select
        aria-label={`Before or after ${crossing}`}
        value={side}
        options={(['before', 'after'] as const).map((value) => ({ value, label: `${value} ${crossing}` }))}
        onChange={(to) => set(Math.abs(seconds), to)}
      />
    </Setting>
  );
}

/** Shows at once what a place, or a wrong sign in it, comes to. */
function DayInView({ light }: { light: OnOff }): ReactElement {
  const { clock } = useSystem();
  const wording = useWording();
  const day = useView(() => dayInView(clock));
  return <p className="muted">{lightOnDayInWords(light, clock, day, wording)}</p>;
}

export function DaylightEditor({ block }: { block: BlockOfType<'daylight'> }): ReactElement {
  const form = useForm();
  const { settings, problems } = block;
  const { level } = settings;
  const [morning, evening] = crossingNames(level).map((name) => name.split(' ').at(-1)!);
  return (
    <>
      <PlaceSetting place={problems.length === 0 ? settings : undefined} />
      <Setting label="Counts as light" keys={['level']} hint={LEVELS.find(({ value }) => value === level)?.hint}>
        <Select
          value={level}
          options={LEVELS}
          onChange={(value) => form.set({ level: value === 'sun' ? undefined : value })}
        />
      </Setting>
      <OffsetSetting label="Light begins" name="morningOffset" crossing={morning} />
      <OffsetSetting label="Light ends" name="eveningOffset" crossing={evening} />
      {problems.length === 0 && !block.isDisabled && <DayInView light={block.outputs.y as OnOff} />}
    </>
  );
}
