import type { ReactElement } from 'react';
import type { ScheduleSettings } from '../../../engine/design/scheduleKeys';
import type { Roll } from '../../../engine/repeat/move';
import { useForm } from '../../parts/settings/form';
import { Setting } from '../../parts/settings/Setting';
import { Checkbox, Select } from '../../ui';
import { optionsOf } from '../../ui/options';

type Choice = 'fire' | 'skip' | Roll;

const CHOICES = optionsOf<Choice>({
  fire: 'Run as on any day',
  skip: 'Skip holidays',
  previous: 'Move to the workday before',
  next: 'Move to the workday after',
  nearest: 'Move to the nearest workday',
  nextInMonth: 'The workday after, within the month',
});

/** What becomes of a trigger on a day that is not a workday. */
export function DaysOffSetting({ settings, canRoll }: { settings: ScheduleSettings; canRoll: boolean }): ReactElement {
  const form = useForm();
  const { roll, skipHolidays } = settings;
  const isRoll = (choice: Choice): boolean => choice !== 'fire' && choice !== 'skip';

  function choose(choice: Choice): void {
    // A holiday is skipped before it could move, so the two go together only when that was asked for.
    const skips = choice === 'skip' || (isRoll(choice) && roll !== undefined && skipHolidays);
    form.set({ roll: isRoll(choice) ? choice : undefined, skipHolidays: skips || undefined });
  }

  return (
    <Setting
      label="On weekends and holidays"
      keys={['skipHolidays', 'roll']}
      hint={roll === 'nextInMonth' && 'If that is in the next month, the workday before.'}
    >
      <Select
        className="full-row"
        value={roll ?? (skipHolidays ? 'skip' : 'fire')}
        options={CHOICES.filter(({ value }) => canRoll || value === roll || !isRoll(value))}
        onChange={choose}
      />
      {roll && (
        <Checkbox
          label="Move weekends only, and skip holidays"
          parameter="skipHolidays"
          checked={skipHolidays}
          onChange={(isOn) => form.set({ skipHolidays: isOn || undefined })}
        />
      )}
    </Setting>
  );
}
