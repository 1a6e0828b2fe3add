import { Suspense, type ReactElement } from 'react';
import { SYSTEM_KEYS } from '../../../engine/design/schema';
import { readSystem, type System } from '../../../engine/design/system';
import type { SystemSettings } from '../../../engine/design/types';
import { groupDigits } from '../../../engine/support/text';
import { WEEKDAY_OPTIONS } from '../../fields/options';
import { Toggles } from '../../fields/Toggles';
import { textOf } from '../../fields/TypedInput';
import { ZoneInput } from '../../fields/ZonePicker';
import { BlockFindings } from '../../findings/BlockFindings';
import { HolidayTools } from '../../holidays/HolidayTools';
import { useSystem } from '../../preview';
import { edit, SYSTEM_ID, updateSystem, useDesign } from '../../store';
import { Disclosure, lazily, Switch } from '../../ui';
import { DateList } from '../DateList';
import { editAndMend, tellingRefusal } from '../../mending/editAndMend';
import { checkPatch, FormContext, listAt, type Form, type Patch } from '../form';
import { BadWires } from '../repair/BadWires';
import { UnknownKeys } from '../repair/UnknownKeys';
import { ProblemsOf, Setting } from '../Setting';
import { SpanSettings } from './SpanSettings';

const OwnZones = lazily(async () => (await import('./OwnZones')).OwnZones);

function formOf(raw: SystemSettings, { problems, clock, span }: System): Form {
  const required: Record<string, string> = { startDateTime: clock.text(span.from), timezone: clock.zone.name };
  return {
    raw,
    problems,
    clock,
    set: (patch) => edit((design) => updateSystem(design, patch)),
    setAndMend: (patch) => editAndMend((design) => updateSystem(design, patch)),
    tryOut: (patch) => readSystem({ ...raw, holidays: undefined, ...patch }).problems,
    freshValue: (key) => required[key],
  };
}

export function SystemPanel(): ReactElement {
  const system = useSystem();
  const form = formOf(
    useDesign((design) => design.system),
    system,
  );
  const holidayCount = listAt(form.raw.holidays).length;
  const zoneNames = Object.keys(system.settings.zones ?? {});
  const { withLeapSeconds } = system.settings;

  /** A value may be of no use under its new key, and a design with a faulty system could not be opened again. */
  function changeKeys(patch: Patch): void {
    checkPatch(form, patch);
    form.set(patch);
  }

  return (
    <FormContext value={form}>
      <h2 className="inspector-title">
        System <span className="muted">The calendar that all blocks share</span>
      </h2>
      <UnknownKeys
        raw={form.raw}
        known={Object.keys(SYSTEM_KEYS)}
        onChange={(patch) => tellingRefusal(() => changeKeys(patch))}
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
      <div className="field" role="group" aria-label="Holidays">
        <span className="field-label" title="holidays">
          Holidays{holidayCount > 0 && ` (${groupDigits(holidayCount)})`}
        </span>
        <HolidayTools />
        <DateList name="holidays" noun="holiday" />
      </div>
      <Disclosure title="Own zones" summary={zoneNames.join(', ') || 'None'} defaultOpen={zoneNames.length > 0}>
        <Suspense>
          <OwnZones />
        </Suspense>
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
