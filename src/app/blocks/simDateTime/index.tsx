import { CalendarDays } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BlockKind } from '../../parts/settings/blockKind';
import { OwnZoneInput, Setting } from '../../parts/settings/Setting';
import { UnitSetting } from '../../parts/settings/UnitSetting';

function ClockEditor(): ReactElement {
  return (
    <>
      <Setting label="Time zone" keys={['timezone']}>
        <OwnZoneInput name="timezone" />
      </Setting>
      <UnitSetting />
    </>
  );
}

export const simDateTime: BlockKind<'simDateTime'> = {
  icon: CalendarDays,
  group: 'Time',
  hint: 'The year, month, day and time of day as numbers',
  summary: ({ settings }) => `The clock in ${settings.timezone?.trim() || 'the system’s zone'}`,
  Editor: ClockEditor,
};
