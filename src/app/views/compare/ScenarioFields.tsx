import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { parseZoneRule } from '../../../engine/time/zoneRule';
import { zoneInWords } from '../../../engine/words/zone';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { TypedInput } from '../../parts/fields/TypedInput';
import { ZonePicker } from '../../parts/fields/ZonePicker';
import { ZoneRuleDialog } from '../../parts/fields/ZoneRuleDialog';
import { useSystem } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { Field, IconButton } from '../../ui';
import type { Scenario } from './scenario';

interface FieldsProps<S> {
  scenario: S;
  onChange: (scenario: Scenario) => void;
}

function readRule(text: string): string {
  parseZoneRule(text);
  return text.trim();
}

function RuleFields({ scenario, onChange }: FieldsProps<Extract<Scenario, { kind: 'rule' }>>): ReactElement {
  const system = useSystem();
  const wording = useWording();
  const [isBuilding, setBuilding] = useState(false);
  const setRule = (rule: string): void => onChange({ ...scenario, rule });
  const reading = attempt(() => zoneInWords(system.clockFor(scenario.rule), system.span.from, wording));
  return (
    <>
      <Field label="Rule" hint={reading}>
        <TypedInput
          value={scenario.rule}
          parse={readRule}
          onChange={setRule}
          trailing={() => (
            <IconButton
              icon={SlidersHorizontal}
              size="small"
              label="Build the rule"
              onClick={() => setBuilding(true)}
            />
          )}
        />
      </Field>
      <Field label="In force from">
        <DateTimeInput
          value={scenario.from}
          clock={system.clock}
          mustBeOneInstant
          placeholder="Throughout"
          onChange={(from) => onChange({ ...scenario, from })}
          onClear={() => onChange({ ...scenario, from: undefined })}
        />
      </Field>
      {isBuilding && <ZoneRuleDialog zone={scenario.rule} onPick={setRule} onClose={() => setBuilding(false)} />}
    </>
  );
}

/** The settings that are too large for the bar. */
export function ScenarioFields({ scenario, onChange }: FieldsProps<Scenario>): ReactElement | null {
  if (scenario.kind === 'rule') return <RuleFields scenario={scenario} onChange={onChange} />;
  if (scenario.kind !== 'zone') return null;
  return <ZonePicker label="Other zone" value={scenario.zone} onChange={(zone) => onChange({ kind: 'zone', zone })} />;
}
