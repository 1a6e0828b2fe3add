import { useEffect, useState } from 'react';
import { attempt } from '../../../engine/support/attempt';
import { InputError } from '../../../engine/support/errors';
import { readInstant } from '../../../engine/time/moment';
import { rangeAround } from '../../../engine/time/range';
import { DAY, type Instant } from '../../../engine/time/units';
import { getModel, useModel } from '../../state/results';
import { setRange, setWhatIf, useView, type WhatIf } from '../../state/stores';
import { scenarioOf, takeoverOf, whatIfOf, type Scenario } from './scenario';

interface ScenarioState {
  scenario: Scenario | undefined;
  /** Why the scenario does not apply to this design. */
  refusal: string | undefined;
  choose(scenario: Scenario | undefined): void;
}

function lookAround(at: Instant): void {
  setRange(rangeAround(at, 3 * DAY));
}

/** Where the rules part from the design's, if they do so at an instant. */
export function partingOf(whatIf: WhatIf): Instant | undefined {
  const from = takeoverOf(whatIf)?.from;
  return from === undefined ? undefined : attempt(() => readInstant(from, getModel().system.clock));
}

function tryOut(scenario: Scenario | undefined): { whatIf?: WhatIf; refusal?: string } {
  try {
    return { whatIf: scenario && whatIfOf(scenario, getModel()) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}

/** The form's state. It lives in the view's what-if; only a scenario that gives none is kept here. */
export function useScenario(): ScenarioState {
  const whatIf = useView((view) => view.whatIf);
  const timezone = useModel((model) => model.design.system.timezone);
  const [pending, setPending] = useState<Scenario>();

  // New rules were worked out for one zone, and must follow when the design moves to another.
  useEffect(() => {
    const base = whatIf?.zones?.[whatIf.timezone]?.base;
    if (whatIf && base !== undefined && base !== timezone) setWhatIf(tryOut(scenarioOf(whatIf)).whatIf);
  }, [whatIf, timezone]);

  function choose(scenario: Scenario | undefined): void {
    const chosen = tryOut(scenario).whatIf;
    setWhatIf(chosen);
    setPending(chosen ? undefined : scenario);
    const parting = chosen && partingOf(chosen);
    if (parting !== undefined) lookAround(parting);
  }

  return {
    scenario: whatIf ? scenarioOf(whatIf) : pending,
    refusal: whatIf ? undefined : tryOut(pending).refusal,
    choose,
  };
}
