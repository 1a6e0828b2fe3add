import { Check, GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Model } from '../../engine/design/model';
import { justBefore } from '../../engine/time/units';
import { dayInWords, dayOfChange, offsetInWords } from '../../engine/words/time';
import { ruleLike, writeZoneRule } from '../fields/zoneRuleText';
import { toastWithUndo } from '../findings/applyFix';
import { modelOf, useModel } from '../preview';
import { edit, useView, type WhatIf } from '../store';
import { Timeline } from '../timeline/Timeline';
import { Button, Callout, EmptyState, Segmented } from '../ui';
import { YearInput } from '../viewParts/YearInput';
import { yearInView } from '../viewParts/yearInView';
import type { Scenario } from './scenario';
import { ScenarioFields } from './ScenarioFields';
import { Summary } from './Summary';
import { partingOf, useScenario } from './useScenario';
import { useWhatIfDesign } from './useWhatIfDesign';
import './whatIf.css';

const KINDS = [
  { value: 'summer', label: 'Summer time for good' },
  { value: 'standard', label: 'Standard time for good' },
  { value: 'zone', label: 'Another zone' },
  { value: 'rule', label: 'Custom rule' },
] as const;

function freshScenario(kind: Scenario['kind'], { system }: Model, before: Scenario | undefined): Scenario {
  if (kind === before?.kind) return before;
  if (kind === 'zone') return { kind };
  if (kind === 'rule') return { kind, rule: writeZoneRule(ruleLike(system.clock, system.span.from)) };
  return { kind, year: before && 'year' in before ? before.year : yearInView() };
}

/** "The clocks do not go back on Sun 25 Oct 2026, and stay on CEST (UTC+2)." */
function lastChangeInWords({ system: { clock } }: Model, whatIf: WhatIf): string | undefined {
  const at = partingOf(whatIf);
  const change = at === undefined ? undefined : clock.nextChange(justBefore(at));
  if (!change) return undefined;
  const { abbreviation, offset } = change.before;
  const omitted = `go ${change.shift > 0 ? 'forward' : 'back'} on ${dayInWords(dayOfChange(change))}`;
  return `The clocks do not ${omitted}, and stay on ${abbreviation} (${offsetInWords(offset)}).`;
}

export function WhatIfView(): ReactElement {
  const model = useModel();
  const whatIf = useView((view) => view.whatIf);
  const otherDesign = useWhatIfDesign();
  const { scenario, refusal, choose } = useScenario();

  function adopt(): void {
    if (!whatIf || !otherDesign) return;
    choose(undefined);
    edit(() => otherDesign);
    toastWithUndo(`The design now runs under “${whatIf.label}”.`);
  }

  return (
    <div className="view">
      <div className="view-bar what-if-bar">
        <Segmented
          label="What if"
          size="small"
          value={scenario?.kind}
          options={KINDS}
          onChange={(kind) => choose(freshScenario(kind, model, scenario))}
        />
        {scenario && 'year' in scenario && (
          <>
            <span className="muted">from</span>
            <YearInput label="From the year" value={scenario.year} onChange={(year) => choose({ ...scenario, year })} />
          </>
        )}
        {scenario && (
          <span className="view-bar-end row">
            <Button size="small" onClick={() => choose(undefined)}>
              Stop comparing
            </Button>
            <Button size="small" variant="primary" icon={Check} disabled={!otherDesign} onClick={adopt}>
              Adopt
            </Button>
          </span>
        )}
      </div>
      {scenario ? (
        <div className="view-body what-if">
          <div className="what-if-side">
            <ScenarioFields scenario={scenario} onChange={choose} />
            {refusal && (
              <Callout tone="neutral" role="status">
                {refusal}
              </Callout>
            )}
            {whatIf && 'year' in scenario && <p>{lastChangeInWords(model, whatIf)}</p>}
            {whatIf && otherDesign && <Summary whatIf={whatIf} other={modelOf(otherDesign)} />}
          </div>
          <div className="what-if-timeline">
            <Timeline />
          </div>
        </div>
      ) : (
        <div className="view-body">
          <EmptyState icon={GitCompareArrows} title="What if the clocks were different?">
            Choose above to see both results on the timeline, and which triggers move. The design stays as it is unless
            you adopt the change.
          </EmptyState>
        </div>
      )}
    </div>
  );
}
