import { GitCompareArrows, Pin } from 'lucide-react';
import type { ReactElement } from 'react';
import { withZonesOf } from '../../../engine/edit/whatIf';
import type { Model } from '../../../engine/model/model';
import { ruleLike, writeZoneRule } from '../../../formats/text/zoneRuleText';
import { YearInput } from '../../parts/fields/YearInput';
import { useModel } from '../../state/results';
import { useWhatIfDesign } from '../../state/results/useWhatIfDesign';
import { yearInView } from '../../state/results/yearInView';
import { compareWith, useView, type BaselineKind } from '../../state/stores';
import { editAndMend } from '../../state/stores/editAndMend';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { Button, Callout, EmptyState, Select } from '../../ui';
import { FileChoice } from './FileChoice';
import type { Scenario } from './scenario';
import { ScenarioFields } from './ScenarioFields';
import { Summary } from './Summary';
import { useScenario } from './useScenario';
import { WhatIfSummary } from './WhatIfSummary';
import styles from './compare.module.css';

const BASELINES = [
  { value: 'opened', label: 'As it was opened' },
  { value: 'pinned', label: 'As it was pinned' },
  { value: 'file', label: 'A file' },
] as const;

const RULES = [
  { value: 'summer', label: 'Summer time for good' },
  { value: 'standard', label: 'Standard time for good' },
  { value: 'zone', label: 'Another zone' },
  { value: 'rule', label: 'Custom rule' },
] as const;

type Choice = BaselineKind | Scenario['kind'];

const isBaseline = (choice: Choice): choice is BaselineKind => BASELINES.some(({ value }) => value === choice);

function freshScenario(kind: Scenario['kind'], { system }: Model, before: Scenario | undefined): Scenario {
  if (kind === before?.kind) return before;
  if (kind === 'zone') return { kind };
  if (kind === 'rule') return { kind, rule: writeZoneRule(ruleLike(system.clock, system.span.from)) };
  return { kind, year: before && 'year' in before ? before.year : yearInView() };
}

function Unchanged({ since, onPick }: { since: BaselineKind; onPick: (choice: Choice) => void }): ReactElement {
  function pick(choice: Choice, button: HTMLElement): void {
    // These buttons go, so the focus moves to the control that takes over from them.
    button.closest(`.${styles.compare}`)?.querySelector('select')?.focus();
    onPick(choice);
  }

  return (
    <EmptyState
      icon={GitCompareArrows}
      title={`No result has changed since it was ${since}`}
      actions={[BASELINES[2], ...RULES].map(({ value, label }) => (
        <Button key={value} size="small" onClick={({ currentTarget }) => pick(value, currentTarget)}>
          {label}
        </Button>
      ))}
    >
      What an edit changes will show here. Or compare with:
    </EmptyState>
  );
}

export function CompareView({ timeline }: { timeline: ReactElement }): ReactElement {
  const model = useModel();
  const whatIf = useView((view) => view.whatIf);
  const baseline = useView((view) => view.baseline);
  const baselines = useView((view) => view.baselines);
  const otherDesign = useWhatIfDesign();
  const { scenario, refusal, choose } = useScenario();
  const before = baselines[baseline]?.design;

  function begin(choice: Choice): void {
    choose(isBaseline(choice) ? undefined : freshScenario(choice, model, scenario));
    if (isBaseline(choice)) compareWith(choice);
  }

  function adopt(): void {
    if (!whatIf) return;
    choose(undefined);
    editAndMend(() => withZonesOf(model, whatIf));
    toastWithUndo(`The design now runs under “${whatIf.label}”.`);
  }

  return (
    <div className="view">
      <div className={styles.compare}>
        <div className={styles.side}>
          <div className="view-bar">
            <Select<Choice>
              aria-label="Compare with"
              value={scenario?.kind ?? baseline}
              onChange={begin}
              options={[...BASELINES.filter(({ value }) => value !== 'pinned' || baselines.pinned), ...RULES]}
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
            {scenario ? (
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
            ) : (
              <Button
                className="view-bar-end"
                size="small"
                icon={Pin}
                title="Compare later edits with the design as it is now"
                onClick={() => compareWith('pinned', { design: model.design })}
              >
                Pin
              </Button>
            )}
          </div>
          <div className={styles.details}>
            {scenario ? (
              <ScenarioFields scenario={scenario} onChange={choose} />
            ) : (
              baseline === 'file' && <FileChoice />
            )}
            {refusal && (
              <Callout tone="neutral" role="status">
                {refusal}
              </Callout>
            )}
            {whatIf && <WhatIfSummary whatIf={whatIf} isForGood={scenario !== undefined && 'year' in scenario} />}
            {!scenario && before && (
              <Summary
                key={baselines[baseline]?.file?.name ?? baseline}
                before={before}
                after={model.design}
                same={baseline !== 'file' && <Unchanged since={baseline} onPick={begin} />}
              />
            )}
          </div>
        </div>
        <div className={styles.timeline}>{timeline}</div>
      </div>
    </div>
  );
}
