import { CalendarDays, FileUp, Globe } from 'lucide-react';
import type { ReactElement } from 'react';
import { SYSTEM_KEYS } from '../../../../engine/design/schema';
import type { System } from '../../../../engine/design/system';
import type { SystemSettings } from '../../../../engine/design/types';
import { listIn } from '../../../../engine/edit/stored/keys';
import { newerInSystem, unreadIn } from '../../../../engine/model/version';
import { groupDigits } from '../../../../engine/support/text';
import { weekdayOf } from '../../../../engine/time/calendar';
import { textOf } from '../../../parts/fields/TypedInput';
import { ZoneInput } from '../../../parts/fields/ZonePicker';
import { BlockFindings } from '../../../parts/findings/BlockFindings';
import { DateList } from '../../../parts/settings/DateList';
import { FormContext, problemsAt, setOrRefuse, type Form } from '../../../parts/settings/form';
import { formEdits } from '../../../parts/settings/formEdits';
import { ProblemsOf, Setting } from '../../../parts/settings/Setting';
import { modelOf, useSystem } from '../../../state/results';
import { openDialog, SYSTEM_ID, updateSystem, useDesign } from '../../../state/stores';
import { tellingRefusal } from '../../../state/stores/editAndMend';
import { pickHolidaysByRegion } from '../../../state/stores/extendHolidays';
import { Button, Disclosure, FieldGroup, Switch } from '../../../ui';
import { WEEKDAY_OPTIONS } from '../../../ui/options';
import { Toggles } from '../../../ui/Toggles';
import { BadWires } from '../repair/BadWires';
import { NewerKeys } from '../repair/NewerVersion';
import { UnknownKeys } from '../repair/UnknownKeys';
import { OwnZones } from './OwnZones';
import { SpanSettings } from './SpanSettings';

function formOf(raw: SystemSettings, { problems, clock, span }: System): Form {
  const required: Record<string, string> = { startDateTime: clock.text(span.from), timezone: clock.zone.name };
  return {
    raw,
    problems,
    clock,
    ...formEdits(updateSystem, (design, patch) =>
      modelOf(design).system.problems.find(({ key }) => problems.length === 0 || key in patch),
    ),
    freshValue: (key) => required[key],
  };
}

export function SystemPanel(): ReactElement {
  const system = useSystem();
  const settings = useDesign((design) => design.system);
  const form = formOf(settings, system);
  const makeUpCount = listIn(form.raw.extraWorkdays).length;
  const holidayCount = listIn(form.raw.holidays).length;
  const zoneNames = Object.keys(system.settings.zones ?? {});
  const { withLeapSeconds } = system.settings;

  return (
    <FormContext value={form}>
      <h2 className="panel-title">
        System <span className="muted">The calendar that all blocks share</span>
      </h2>
      <NewerKeys unread={unreadIn(system.version, newerInSystem(settings))} />
      <UnknownKeys
        raw={form.raw}
        known={Object.keys(SYSTEM_KEYS)}
        // A value may be of no use under its new key, and a design with a faulty system could not be opened again.
        onChange={(patch) => tellingRefusal(() => setOrRefuse(form, patch))}
      />
      <BadWires />
      <SpanSettings />
      <Setting label="Time zone" keys={['timezone']}>
        <ZoneInput value={textOf(form.raw.timezone)} onChange={(timezone) => form.setAndMend({ timezone })} />
      </Setting>
      <Toggles
        label="Workdays"
        parameter="workdays"
        options={WEEKDAY_OPTIONS}
        chosen={system.workdays}
        onChange={(workdays) => form.set({ workdays })}
      />
      <ProblemsOf name="workdays" />
      <BlockFindings id={SYSTEM_ID} />
      <FieldGroup
        name="Holidays"
        label={holidayCount > 0 ? `Holidays (${groupDigits(holidayCount)})` : 'Holidays'}
        parameter="holidays"
      >
        <div className="list-footer" role="group" aria-label="Add holidays">
          <Button size="small" icon={Globe} onClick={pickHolidaysByRegion}>
            By region
          </Button>
          <Button size="small" icon={CalendarDays} onClick={() => openDialog('holidayCalendar')}>
            Calendar
          </Button>
          <Button size="small" icon={FileUp} onClick={() => openDialog('holidayImport')}>
            Import
          </Button>
        </div>
        <DateList name="holidays" noun="holiday" />
      </FieldGroup>
      <Disclosure
        title="Make-up workdays"
        summary={makeUpCount > 0 ? groupDigits(makeUpCount) : 'None'}
        defaultOpen={makeUpCount > 0 || problemsAt(form, ['extraWorkdays']).length > 0}
      >
        <p className="field-hint">
          Weekend days that are worked, often in exchange for a bridge day. A holiday wins over one.
        </p>
        <DateList name="extraWorkdays" noun="make-up day" suits={(day) => !system.workdays.includes(weekdayOf(day))} />
      </Disclosure>
      <Disclosure title="Own zones" summary={zoneNames.join(', ') || 'None'} defaultOpen={zoneNames.length > 0}>
        <OwnZones />
      </Disclosure>
      <ProblemsOf name="zones" />
      <Disclosure
        title="Leap seconds"
        summary={withLeapSeconds ? 'Counted' : 'Not counted'}
        defaultOpen={withLeapSeconds}
      >
        <div>
          <Switch
            label="Count leap seconds"
            parameter="withLeapSeconds"
            checked={withLeapSeconds}
            onChange={(isOn) => tellingRefusal(() => form.setAndMend({ withLeapSeconds: isOn || undefined }))}
          />
          <p className="field-hint">
            The 27 from 1972 to 2016. Durations then count true seconds, and the clock shows 23:59:60.
          </p>
        </div>
      </Disclosure>
    </FormContext>
  );
}
