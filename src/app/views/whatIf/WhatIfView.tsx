import { GitCompareArrows } from 'lucide-react';
import type { ReactElement } from 'react';
import { withZonesOf } from '../../../engine/edit/whatIf';
import type { Model } from '../../../engine/model/model';
import { justBefore } from '../../../engine/time/units';
import { dayInWords, dayOfChange, offsetInWords } from '../../../engine/words/time';
import { ruleLike, writeZoneRule } from '../../../formats/text/zoneRuleText';
import { YearInput } from '../../parts/fields/YearInput';
import { modelOf, useModel } from '../../state/results';
import { useWhatIfDesign } from '../../state/results/useWhatIfDesign';
import { yearInView } from '../../state/results/yearInView';
import { useView, type WhatIf } from '../../state/stores';
import { editAndMend } from '../../state/stores/editAndMend';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { Button, Callout, EmptyState, Select } from '../../ui';
import type { Scenario } from './scenario';
import { ScenarioFields } from './ScenarioFields';
import { Summary } from './Summary';
import { partingOf, useScenario } from './useScenario';
import styles from './whatIf.module.css';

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

function Introduction({ onPick }: { onPick: (kind: Scenario['kind']) => void }): ReactElement {
  function pick(kind: Scenario['kind'], button: HTMLElement): void {
    // These buttons go, so the focus moves to the control that takes over from them.
    button.closest(`.${styles.whatIf}`)?.querySelector('select')?.focus();
    onPick(kind);
  }

  return (
    <EmptyState
      icon={GitCompareArrows}
      title="What if the clocks were different?"
      actions={KINDS.map(({ value, label }) => (
        <Button key={value} size="small" onClick={({ currentTarget }) => pick(value, currentTarget)}>
          {label}
        </Button>
      ))}
    >
      See both results, and which triggers move. The design stays as it is unless you adopt the change.
    </EmptyState>
  );
}

export function WhatIfView({ timeline }: { timeline: ReactElement }): ReactElement {
  const model = useModel();
  const whatIf = useView((view) => view.whatIf);
  const otherDesign = useWhatIfDesign();
  const { scenario, refusal, choose } = useScenario();

  const begin = (kind: Scenario['kind']): void => choose(freshScenario(kind, model, scenario));

  function adopt(): void {
    if (!whatIf) return;
    choose(undefined);
    editAndMend(() => withZonesOf(model, whatIf));
    toastWithUndo(`The design now runs under “${whatIf.label}”.`);
  }

  return (
    <div className="view">
      <div className={styles.whatIf}>
        <div className={styles.side}>
          <div className="view-bar">
            <Select
              aria-label="Compare with"
              value={scenario?.kind ?? ''}
              onChange={(kind) => (kind ? begin(kind) : choose(undefined))}
              options={[{ value: '', label: 'No comparison' }, ...KINDS]}
            />
            {scenario && 'year' in scenario && (
              <>
                <span className="muted">from</span>
                <YearInput
                  label="From the year"
                  value={scenario.year}
                  onChange={(year) => choose({ ...scenario, year })}
                />
              </>
            )}
            <Button
              className="view-bar-end"
              size="small"
              variant="primary"
              title="Make this part of the design"
              disabled={!otherDesign}
              onClick={adopt}
            >
              Adopt
            </Button>
          </div>
          <div className={styles.details}>
            {scenario ? <ScenarioFields scenario={scenario} onChange={choose} /> : <Introduction onPick={begin} />}
            {refusal && (
              <Callout tone="neutral" role="status">
                {refusal}
              </Callout>
            )}
            {whatIf && scenario && 'year' in scenario && <p>{lastChangeInWords(model, whatIf)}</p>}
            {whatIf && <Summary whatIf={whatIf} other={otherDesign && modelOf(otherDesign)} />}
          </div>
        </div>
        <div className={styles.timeline}>{timeline}</div>
      </div>
    </div>
  );
}
