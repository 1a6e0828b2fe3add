import { memo, type ReactElement } from 'react';
import type { Lane } from '../../../engine/queries/lane/lane';
import { BAR, STRIP, stripPath } from './stripPath';
import styles from './strip.module.css';

/** A lane in miniature, in the colour of the surrounding `--block`. */
export const Strip = memo(function Strip({
  lane,
  isAlarm,
}: {
  lane: Lane | undefined;
  isAlarm?: boolean;
}): ReactElement {
  const isLine = lane?.kind === 'line';
  return (
    <svg
      className={styles.strip}
      data-line={isLine}
      data-alarm={isAlarm}
      viewBox={`0 0 ${STRIP.width} ${STRIP.height}`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {!isLine && <rect y={BAR.top} width={STRIP.width} height={BAR.height} rx={3} />}
      {lane && <path d={stripPath(lane, isAlarm)} />}
    </svg>
  );
});
