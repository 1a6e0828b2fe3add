import { TriangleAlert } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from '../../../../engine/time/range';
import { useAxisClock } from '../../../state/results/useAxisClock';
import { useWording } from '../../../state/stores/useWording';
import { blockColor, classes, Swatch } from '../../../ui';
import { useFocus, type Target } from '../plot/focus';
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

const MARGIN = 6;

/** Sits below its lane, where it hides neither the axis nor the pointer, or above it where there is no room. */
export function ItemTooltip(): ReactNode {
  const tip = useFocus((focus) => focus.tip);
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!tip || !card.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = card.current;
    const below = tip.y + (tip.laneHeight ?? LANE_HEIGHT);
    const left = clamp(tip.x - width / 2, MARGIN, innerWidth - width - MARGIN);
    style.translate = `${Math.round(left)}px ${Math.round(below + height > innerHeight ? tip.y - height : below)}px`;
  }, [tip]);
  if (!tip) return null;
  return createPortal(
    <div ref={card} className={classes('floating', styles.tip)} role="tooltip">
      {'target' in tip ? (
        <ItemFacts target={tip.target} />
      ) : (
        tip.lines.map((line, index) =>
          index === 0 ? <strong key={index}>{line}</strong> : <div key={index}>{line}</div>,
        )
      )}
    </div>,
    document.getElementById('overlays')!,
  );
}
