import { useState, type ReactNode } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { groupDigits } from '../../../engine/support/text';
import { windowInWords } from '../../../engine/words/window';
import { useEngine } from '../../state/results';
import { useAxisClock } from '../../state/results/useAxisClock';
import { useWording } from '../../state/stores/useWording';
import { Button } from '../../ui';
import { showFinding } from './showFinding';
import styles from './breachList.module.css';

const FIRST_SHOWN = 4;
const MOST_ADDED = 200;

function Breaches({ finding, block, rule }: { finding: Finding; block: string; rule: number }): ReactNode {
  const [clock, wording] = [useAxisClock(), useWording()];
  const [most, setMost] = useState(FIRST_SHOWN);
  const { data: breaches = [] } = useEngine('breaches', { block, rule, most, ...wording });
  const left = finding.isUndercounted ? Infinity : finding.count - most;
  return (
    <div className={styles.breaches}>
      <div role="group" aria-label="Each time it fails">
        {breaches.map((breach) => (
          <button
            key={breach.from}
            className={styles.breach}
            type="button"
            title="Show on the timeline"
            onClick={() => showFinding({ ...finding, at: breach.from })}
          >
            <span>{windowInWords(clock, breach, wording)}</span> <span className="muted">{breach.words}</span>
          </button>
        ))}
      </div>
      {left > 0 && (
        <Button size="small" variant="ghost" onClick={() => setMost(most + MOST_ADDED)}>
          Show {Math.min(left, MOST_ADDED)} more{left > MOST_ADDED && left < Infinity && ` of ${groupDigits(left)}`}
        </Button>
      )}
    </div>
  );
}

/** Each time that a check fails in the way that a finding tells of, as a way to it. */
export function BreachList({ finding }: { finding: Finding }): ReactNode {
  const { block, rule, count, isUndercounted } = finding;
  if (block === undefined || rule === undefined || (count === 1 && !isUndercounted)) return null;
  return <Breaches key={`${block} ${rule}`} finding={finding} block={block} rule={rule} />;
}
