import type { ReactElement } from 'react';
import type { BlockOfType } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { plural } from '../../../engine/support/text';
import { Conflict } from '../../parts/fields/Cause';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { BlockFindings } from '../../parts/findings/BlockFindings';
import { bind, listAt, problemsAt, useForm } from '../../parts/settings/form';
import { OwnZoneInput, Setting, SwitchSetting } from '../../parts/settings/Setting';
import { Disclosure } from '../../ui';
import { NextTriggers } from './NextTriggers';
import { RepetitionSetting } from './RepetitionSetting';
import { SkipsAndExtras } from './SkipsAndExtras';
import { StrategySetting } from './StrategySetting';
import { WindowSetting } from './WindowSetting';

export function ScheduleEditor({ block }: { block: BlockOfType<'schedule'> }): ReactElement {
  const form = useForm();
  const { id, settings, schedule } = block;
  const [exceptions, extras] = [form.raw.exceptDates, form.raw.extraTriggers].map((list) => listAt(list).length);
  const inUse = [
    settings.skipHolidays && 'Holidays',
    exceptions > 0 && plural(exceptions, 'exception'),
    extras > 0 && `${extras} extra`,
  ].filter(Boolean);
  const isFaulty = (...keys: string[]): boolean => problemsAt(form, keys).length > 0;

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
      <Setting label="First trigger" keys={['triggerDateTime', 'triggerTimezone']}>
        <DateTimeInput {...bind(form, 'triggerDateTime')} clock={form.clock} onChange={setTrigger} />
        <OwnZoneInput label="Time zone" name="triggerTimezone" />
      </Setting>
      <RepetitionSetting repetition={settings.repetition} />
      <WindowSetting block={block} />
      <StrategySetting strategy={settings.strategy} autocorrect={settings.autocorrect} />
      <BlockFindings id={id} />
      {schedule && <NextTriggers id={id} clock={schedule.clock} />}
      <Disclosure
        title="Skipped and extra days"
        summary={inUse.join(' · ')}
        defaultOpen={inUse.length > 0 || isFaulty('skipHolidays', 'exceptDates', 'extraTriggers')}
      >
        <SkipsAndExtras skipHolidays={settings.skipHolidays} />
      </Disclosure>
      <Disclosure
        title="Autocorrect"
        summary={settings.autocorrect ? 'On' : 'Off'}
        defaultOpen={!settings.autocorrect || isFaulty('autocorrect')}
      >
        <div>
          <SwitchSetting
            label="Correct skipped and doubled times"
            name="autocorrect"
            isOn={settings.autocorrect}
            fallback
          />
          <p className="field-hint">When off, such a trigger does not fire, and is reported as an error.</p>
        </div>
      </Disclosure>
    </>
  );
}
