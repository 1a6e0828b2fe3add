import { Globe } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { Range } from '../../../engine/time/units';
import { shortZoneName } from '../../../engine/words/shortZoneName';
import { BlockName } from '../../parts/view/BlockName';
import { useEngine } from '../../state/results';
import { useAxisClock, useAxisZone } from '../../state/results/useAxisClock';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { showStretch } from './ChangeCard';
import styles from './changeCard.module.css';

/** From when to when each block is at another hour in the globe's zone, around the changes in `range`. */
export function HoursElsewhere({ range }: { range: Range }): ReactNode {
  const [zone, place, titleId] = [useAxisZone(), shortZoneName(useAxisClock()), useId()];
  const { data, error } = useEngine('hoursElsewhere', { ...range, zone, ...useWording() });
  const [blocks, more] = useFirstFew(data ?? [], 3);
  if (zone === undefined && blocks.length === 0) return null;
  return (
    <section className={styles.card} aria-labelledby={titleId}>
      <header>
        <Globe aria-hidden />
        <strong id={titleId}>Seen from {place}</strong>
        {blocks.length > 0 && <span className="muted">Dates are on each block’s own clock.</span>}
      </header>
      {blocks.length === 0 && (
        <p className="muted">
          {data ? `No schedule moves to another hour in ${place}.` : (error?.message ?? 'Checking…')}
        </p>
      )}
      {blocks.map(({ block, moves }) => (
        <div key={block} className={classes(styles.row, styles.moved)}>
          <BlockName id={block} />
          <ul>
            {moves.map((move) => (
              <li key={move.from}>
                <button
                  type="button"
                  className="text-button"
                  title="Show on the timeline"
                  onClick={() => showStretch(move)}
                >
                  {move.words}
                </button>
              </li>
            ))}
          </ul>
        </div>
      ))}
      {more}
    </section>
  );
}
