import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { Conflict } from '../../parts/fields/Cause';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { bind, useForm } from '../../parts/settings/form';
import { OwnZoneInput, Setting } from '../../parts/settings/Setting';
import { Disclosure } from '../../ui';
import { DaysAndHolidays, ShiftAndRepeat } from './DaySettings';
import { NextTriggers } from './NextTriggers';
import { RepetitionSetting } from './RepetitionSetting';
import { SchedulerLines } from './SchedulerLines';
import { SkipsAndExtras } from './SkipsAndExtras';
import { StrategySetting } from './StrategySetting';
import { WindowSetting } from './WindowSetting';

export function ScheduleEditor({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const { id, settings, schedule } = block;

  function setTrigger(triggerDateTime: string): void {
    const problem = form.trySet({ triggerDateTime });
    if (!problem) return;
    if (problem.key !== 'endDateTime') throw new InputError(problem.message, problem.suggestions);
    throw new Conflict(`That is after the end, ${settings.endDateTime}.`, {
      label: 'Remove the end',
      run: () => form.set({ triggerDateTime, endDateTime: undefined }),
    });
  }

  return (
    <>
      <Setting
        label="First trigger"
        keys={['triggerDateTime', 'triggerTimezone']}
        hint={block.era?.index ? 'Keep the date: the repetition counts from it. The time is what changes.' : undefined}
      >
        <DateTimeInput {...bind(form, 'triggerDateTime')} clock={form.clock} onChange={setTrigger} />
        <OwnZoneInput label="Time zone" name="triggerTimezone" />
      </Setting>
      <RepetitionSetting block={block} />
      <DaysAndHolidays block={block} />
      <WindowSetting block={block} />
      <BlockFindings id={id} />
      {schedule && <NextTriggers id={id} clock={schedule.clock} />}
      <ShiftAndRepeat block={block} />
      <SkipsAndExtras block={block} />
      <StrategySetting block={block} />
      {schedule && (
        <Disclosure title="Copy as" summary="cron, systemd, …">
          <SchedulerLines id={id} era={block.era?.index} />
        </Disclosure>
      )}
    </>
  );
}
