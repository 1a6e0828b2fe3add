import { Timer } from 'lucide-react';
import type { ReactElement } from 'react';
import { firstWindow } from '../../../engine/edit/schedule/firstWindow';
import type { BlockOfType } from '../../../engine/model/model';
import { readInstant } from '../../../engine/time/moment';
import { SECOND, toMicros } from '../../../engine/time/units';
import { durationInWords, instantInWords } from '../../../engine/words/time';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { DurationInput } from '../../parts/fields/inputs';
import type { BlockKind } from '../../parts/settings/blockKind';
import { bind, useForm } from '../../parts/settings/form';
import { OwnZoneInput, Setting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';

function TimerEditor({ block }: { block: BlockOfType<'timer'> }): ReactElement {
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
      <UnitSetting />
    </>
  );
}

export const timer: BlockKind<'timer'> = {
  icon: Timer,
  group: 'Time',
  hint: 'Counts down the seconds from a date and time',
  create(context) {
    const { from, to } = firstWindow(context);
    return { triggerDateTime: context.system.clock.text(from), countdownTime: (to - from) / SECOND };
  },
  summary({ settings, clock }, wording) {
    const length = durationInWords(toMicros(settings.countdownTime));
    const start = clock && instantInWords(clock, readInstant(settings.triggerDateTime, clock), wording);
    return start ? `${length} from ${start}` : `Counts down ${length}`;
  },
  Editor: TimerEditor,
};
