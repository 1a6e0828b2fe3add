import type { ReactElement } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import { blocksNamingSystemZone, changesTheRules } from '../../../engine/edit/whatIf';
import type { Model } from '../../../engine/model/model';
import { outputTitle, outputUnit } from '../../../engine/model/outputLabel';
import { namesOrCount, spanInWords } from '../../../engine/model/scopeWords';
import { shownOutputs } from '../../../engine/model/shownOutputs';
import type { Difference } from '../../../engine/queries/whatIf/comparison';
import { differenceInWords, firstInWords } from '../../../engine/queries/whatIf/differenceWords';
import { plural } from '../../../engine/support/text';
import { BlockName } from '../../parts/view/BlockName';
import { Awaited } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { select, type WhatIf } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { Callout } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { lookAround } from './useScenario';
import styles from './whatIf.module.css';

function DifferenceRow({ difference, other }: { difference: Difference; other: Model }): ReactElement | null {
  const model = useModel();
  const wording = useWording();
  const output = model.outputs.get(difference.output);
  if (!output) return null;
  const { first } = difference;
  const noun = output.triggers ? 'trigger' : isAlarm(model.blockById.get(output.block)!) ? 'failure' : 'window';

  function show(): void {
    select([output!.block]);
    if (first) lookAround(first.at);
  }

  return (
    <li>
      <button type="button" onClick={show}>
        <BlockName id={output.block} label={outputTitle(model, output)} />{' '}
        <span>{differenceInWords(difference, noun, outputUnit(model, output)).join(' · ')}</span>{' '}
        {first && <span className="muted">{firstInWords(first, model.system.clock, other.system.clock, wording)}</span>}
      </button>
    </li>
  );
}

function namingInWords(model: Model, whatIf: WhatIf): string | undefined {
  const labels = blocksNamingSystemZone(model).map((block) => block.label);
  if (labels.length === 0) return undefined;
  const who = namesOrCount(labels, 'block');
  const outcome = changesTheRules(model, whatIf) ? 'the new rules apply there too' : 'that zone stays as it is';
  return `${model.system.clock.zone.name} is also named by ${who}; ${outcome}.`;
}

/** What the what-if does to each block over the span. `other` is the model under it, unless it is faulty. */
export function Summary({ whatIf, other }: { whatIf: WhatIf; other: Model | undefined }): ReactElement {
  const model = useModel();
  const query = useEngine('comparison', whatIf);
  const shown = new Set(shownOutputs(model).map(({ key }) => key));
  const [differences, more] = useFirstFew(query.data?.filter(({ output }) => shown.has(output)) ?? [], 30);
  if (!other) return <Awaited query={query} />;
  const [fault] = other.problems.filter(({ path }) => !model.problems.some((known) => known.path === path));
  const affected = new Set(query.data?.map(({ output }) => model.outputs.get(output)?.block)).size;
  const naming = namingInWords(model, whatIf);
  return (
    <div className={styles.summary} aria-busy={query.isPlaceholderData}>
      {fault && (
        <Callout tone="error" title={`It would leave a fault at ${fault.path}`}>
          {fault.message}
        </Callout>
      )}
      {query.data ? (
        <p role="status">
          <strong>
            {affected === 0
              ? 'No block changes'
              : `${affected} of ${plural(model.blocks.length, 'block')} ${affected === 1 ? 'changes' : 'change'}`}
          </strong>{' '}
          <span className="muted">
            {spanInWords(model.system)}. {naming}
          </span>
        </p>
      ) : (
        <Awaited query={query} />
      )}
      {differences.length > 0 && (
        <ul aria-label="Differences">
          {differences.map((difference) => (
            <DifferenceRow key={difference.output} difference={difference} other={other} />
          ))}
        </ul>
      )}
      {more}
    </div>
  );
}
