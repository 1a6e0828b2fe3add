import type { ReactElement } from 'react';
import { blocksNamingSystemZone, changesTheRules, designUnder } from '../../../engine/edit/whatIf';
import type { Model } from '../../../engine/model/model';
import { namesOrCount } from '../../../engine/model/scopeWords';
import { justBefore } from '../../../engine/time/units';
import { dayInWords, dayOfChange, offsetInWords } from '../../../engine/words/time';
import { modelOf, useModel } from '../../state/results';
import { useWhatIfDesign } from '../../state/results/useWhatIfDesign';
import type { WhatIf } from '../../state/stores';
import { Callout, messageOf } from '../../ui';
import { Summary } from './Summary';
import { partingOf } from './useScenario';

/** "The clocks do not go back on Sun 25 Oct 2026, and stay on CEST (UTC+2)." */
function lastChangeInWords({ system: { clock } }: Model, whatIf: WhatIf): string | undefined {
  const at = partingOf(whatIf);
  const change = at === undefined ? undefined : clock.nextChange(justBefore(at));
  if (!change) return undefined;
  const { abbreviation, offset } = change.before;
  const omitted = `go ${change.shift > 0 ? 'forward' : 'back'} on ${dayInWords(dayOfChange(change))}`;
  return `The clocks do not ${omitted}, and stay on ${abbreviation} (${offsetInWords(offset)}).`;
}

function namingInWords(model: Model, whatIf: WhatIf): string | undefined {
  const labels = blocksNamingSystemZone(model).map((block) => block.label);
  if (labels.length === 0) return undefined;
  const who = namesOrCount(labels, 'block');
  const outcome = changesTheRules(model, whatIf) ? 'the new rules apply there too' : 'that zone stays as it is';
  return `${model.system.clock.zone.name} is also named by ${who}; ${outcome}.`;
}

/** A what-if from a link may be faulty. */
function refusalOf(model: Model, whatIf: WhatIf): string | undefined {
  try {
    return void designUnder(model, whatIf);
  } catch (error) {
    return messageOf(error);
  }
}

/** What other clock rules would do. `isForGood` if they are summer or standard time for good. */
export function WhatIfSummary({ whatIf, isForGood }: { whatIf: WhatIf; isForGood: boolean }): ReactElement {
  const [model, other] = [useModel(), useWhatIfDesign()];
  if (!other)
    return (
      <Callout tone="error" title="These rules cannot be used">
        {refusalOf(model, whatIf)}
      </Callout>
    );
  const [fault] = modelOf(other).problems.filter(({ path }) => !model.problems.some((known) => known.path === path));
  const words = [isForGood && lastChangeInWords(model, whatIf), namingInWords(model, whatIf)].filter(Boolean);
  return (
    <>
      {words.length > 0 && <p>{words.join(' ')}</p>}
      {fault && (
        <Callout tone="error" title={`It would leave a fault at ${fault.path}`}>
          {fault.message}
        </Callout>
      )}
      <Summary before={model.design} after={other} isWhatIf />
    </>
  );
}
