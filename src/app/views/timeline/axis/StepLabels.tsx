import type { ReactNode } from 'react';
import { usePlotArea } from 'recharts';
import type { System } from '../../../../engine/design/system';
import { useScale } from '../plot/scale';
import { textWidth } from '../plot/textWidth';
import { useCursorFlag } from './cursorFlag';
import { LABEL_INSET } from './ticks';
import { useTicks } from './useTicks';
import styles from './axis.module.css';

interface StepLabelsProps {
  system: System;
  /** Whether the cursor's flag lies over the axis, so that labels must give way. */
  hasCursor?: boolean;
}

/** The time axis's labels. `XAxis` would make its own anew in every frame of a pan, as it keys them by their place. */
export function StepLabels({ system, hasCursor }: StepLabelsProps): ReactNode {
  const [scale, plot, ticksFor] = [useScale(), usePlotArea(), useTicks(system)];
  const flag = useCursorFlag(scale?.width ?? 0);
  if (!scale || !plot) return null;
  const { steps, areInstants } = ticksFor(scale);
  return steps.map(({ at, label }) => {
    const x = scale.x(at) + (areInstants ? 0 : LABEL_INSET);
    const start = x - (areInstants ? textWidth(label) / 2 : 0);
    const isCovered = hasCursor && flag && start < flag.right && start + textWidth(label) > flag.left;
    if (label === '' || isCovered) return null;
    return (
      <text
        // The first is named from the left edge, wherever that is.
        key={at === scale.from ? 'edge' : at}
        className={styles.step}
        x={plot.x + x}
        y={plot.y - 5}
        textAnchor={areInstants ? 'middle' : 'start'}
      >
        {label}
      </text>
    );
  });
}
