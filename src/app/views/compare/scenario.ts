import { unusedId } from '../../../engine/edit/edits';
import type { Model } from '../../../engine/model/model';
import { InputError } from '../../../engine/support/errors';
import { toDay } from '../../../engine/time/calendar';
import type { Clock, ClockChange } from '../../../engine/time/clock';
import { formatWall } from '../../../engine/time/dateTimeText';
import { justBefore } from '../../../engine/time/units';
import { looksLikeZoneRule } from '../../../engine/time/zoneRule';
import { writeZoneRule } from '../../../formats/text/zoneRuleText';
import type { WhatIf } from '../../state/stores/viewStore';

/** A what-if as the user puts it. */
export type Scenario =
  | { kind: 'zone'; zone?: string }
  | { kind: 'summer' | 'standard'; year: number }
  | { kind: 'rule'; rule: string; from?: string };

/** The year's change away from summer or standard time: the first one that is no longer made. */
function changeAwayFrom(kind: 'summer' | 'standard', year: number, clock: Clock): ClockChange | undefined {
  const [from, to] = [year, year + 1].map((each) => clock.startOfDay(toDay(each, 1, 1)));
  return clock.changes(from, to).find(({ at, shift }) => {
    const inSummer = clock.scale.toUnix(shift < 0 ? justBefore(at) : at);
    const isSeasonal = clock.zone.standardStateAt(inSummer).offset !== clock.zone.stateAt(inSummer).offset;
    return isSeasonal && shift < 0 === (kind === 'summer');
  });
}

function future({ design: { system } }: Model, name: string, from: string, zone: string, label: string): WhatIf {
  const timezone = unusedId(name, new Set(Object.keys(system.zones ?? {})));
  return { timezone, zones: { [timezone]: { base: system.timezone, changes: [{ from, zone }] } }, label };
}

/** Undefined while the scenario is incomplete. Throws an `InputError` if it does not apply to the design's zone. */
export function whatIfOf(scenario: Scenario, model: Model): WhatIf | undefined {
  if (scenario.kind === 'zone') return scenario.zone ? { timezone: scenario.zone, label: scenario.zone } : undefined;
  if (scenario.kind === 'rule') {
    const { rule, from } = scenario;
    if (from === undefined) return { timezone: rule, label: rule };
    return future(model, 'newRule', from, rule, `${rule} from ${from.replace('T', ' ')}`);
  }
  const { kind, year } = scenario;
  const { clock } = model.system;
  const change = changeAwayFrom(kind, year, clock);
  if (!change) {
    const way = kind === 'summer' ? 'out of' : 'into';
    throw new InputError(
      `${clock.zone.name} makes no change ${way} summer time in ${year}, so there is none to leave out.`,
    );
  }
  const rule = writeZoneRule({ form: 'posix', standard: change.before });
  const label = `${kind === 'summer' ? 'Summer' : 'Standard'} time for good from ${year}`;
  return future(model, `${kind}From${year}`, `${formatWall(clock.scale.toUnix(change.at))}Z`, rule, label);
}

/** Where other rules take over. A what-if from a link may hold anything, so its shape is checked. */
export function takeoverOf({ timezone, zones }: WhatIf): { from: string; zone: string } | undefined {
  const change = zones?.[timezone]?.changes?.[0];
  return typeof change?.from === 'string' && typeof change.zone === 'string' ? change : undefined;
}

/** The reverse of `whatIfOf`, so that the form shows a what-if that came with a link or from storage. */
export function scenarioOf(whatIf: WhatIf): Scenario {
  const { timezone, label } = whatIf;
  const change = takeoverOf(whatIf);
  if (!change) return looksLikeZoneRule(timezone) ? { kind: 'rule', rule: timezone } : { kind: 'zone', zone: timezone };
  const [, season, year] = /^(Summer|Standard) time for good from (\d{4})$/.exec(label) ?? [];
  if (season) return { kind: season === 'Summer' ? 'summer' : 'standard', year: Number(year) };
  return { kind: 'rule', rule: change.zone, from: change.from };
}
