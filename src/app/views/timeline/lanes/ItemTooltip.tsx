import { TriangleAlert } from 'lucide-react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { Tooltip } from 'recharts';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { blockColor, classes, Swatch } from '../../../ui';
import { useFocus, type Target, type Tip } from '../plot/focus';
import { LANE_HEIGHT } from '../plot/sizes';
import { factsOf } from './facts';
import styles from './itemTooltip.module.css';

function ItemFacts({ target }: { target: Target }): ReactElement {
  const { title, length, times, note } = factsOf(target, useAxisClock(), useWording());
  return (
    <>
      <div className="row">
        <Swatch color={blockColor(target.row.block.raw)} />
        <strong className="truncate">{title}</strong>
        <strong className={styles.length}>{length}</strong>
      </div>
      <table>
        <tbody>
          {times.map(({ name, values }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{values[0]}</td>
              {values[1] && <td>→ {values[1]}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {note && (
        <div className={classes('row', styles.note)} data-trouble={note.isTrouble}>
          {note.isTrouble && <TriangleAlert aria-hidden />}
          {note.text}
        </div>
      )}
    </>
  );
}

function Card({ tip }: { tip: Tip }): ReactElement {
  const { x, y, laneHeight = LANE_HEIGHT } = tip;
  const place = { '--x': `${x}px`, '--top': `${y}px`, '--bottom': `${y + laneHeight}px` } as CSSProperties;
  return (
    <div className={classes('floating', styles.tip)} style={place} role="tooltip">
      {'target' in tip ? (
        <ItemFacts target={tip.target} />
      ) : (
        tip.lines.map((line, index) =>
          index === 0 ? <strong key={index}>{line}</strong> : <div key={index}>{line}</div>,
        )
      )}
    </div>
  );
}

/** The lanes decide when it shows, as the chart has no data points to go by. */
export function ItemTooltip(): ReactNode {
  const tip = useFocus((focus) => focus.tip);
  const always = { active: true, cursor: false, wrapperStyle: { visibility: 'visible' } } as const;
  return tip && <Tooltip {...always} portal={document.getElementById('overlays')} content={<Card tip={tip} />} />;
}
