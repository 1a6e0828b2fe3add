import { useState, type ReactElement } from 'react';
import type { Clock } from '../../../engine/time/clock';
import { DAY, type Instant, type Range } from '../../../engine/time/units';
import { instantInWords } from '../../../engine/words/time';
import { useEngine } from '../../state/results';
import { showInstant, useView } from '../../state/stores';
import { useSettledRange } from '../../state/stores/settledRange';
import { useWording } from '../../state/stores/useWording';
import { Badge } from '../../ui';

const COUNT = 5;
const TROUBLES = { gap: 'Moved', overlap: 'Twice', crossing: 'Clocks change' };

/** The triggers from the start of the range in view. */
export function NextTriggers({ id, clock }: { id: string; clock: Clock }): ReactElement {
  const wording = useWording();
  const range = useSettledRange();
  // A click moves the range, but the list should not move from under the pointer.
  const [held, setHeld] = useState<{ from: Instant; during: Range }>();
  const from = useView((view) => (view.range === held?.during ? held.from : Math.round(range.from)));
  const { data } = useEngine('nextTriggers', { block: id, from, count: COUNT });
  const triggers = data?.triggers ?? [];

  function show(at: Instant): void {
    const gap = triggers.length > 1 ? triggers[1].at - triggers[0].at : DAY;
    showInstant(at, Math.min(range.to - range.from, 14 * DAY, 40 * gap));
    setHeld({ from, during: useView.getState().range });
  }

  const title = data?.arePast ? 'Last triggers' : 'Next triggers';
  return (
    <div className="field">
      <span className="field-label" title="From the start of the timeline’s range">
        {title}
      </span>
      {data && triggers.length === 0 && <p className="muted">It never runs.</p>}
      <ul className="rows" aria-label={title}>
        {triggers.map(({ at, trouble }, index) => (
          <li key={index}>
            <button type="button" className="row-button" title="Show on the timeline" onClick={() => show(at)}>
              {instantInWords(clock, at, wording)} {trouble && <Badge tone="trouble">{TROUBLES[trouble]}</Badge>}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
