import type { ReactElement } from 'react';
import { DateList } from '../../parts/settings/DateList';
import { SwitchSetting } from '../../parts/settings/Setting';
import { ExtraTriggers } from './ExtraTriggers';

export function SkipsAndExtras({ skipHolidays }: { skipHolidays: boolean }): ReactElement {
  return (
    <>
      <SwitchSetting label="Skip the system’s holidays" name="skipHolidays" isOn={skipHolidays} />
      <div className="field" role="group" aria-label="Exceptions">
        <span className="field-label" title="exceptDates">
          Does not fire on
        </span>
        <DateList name="exceptDates" noun="exception" />
      </div>
      <ExtraTriggers />
    </>
  );
}
