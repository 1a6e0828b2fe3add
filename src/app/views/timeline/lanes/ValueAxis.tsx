import { memo, type ReactElement } from 'react';
import { Text } from 'recharts';
import { portUnit } from '../../../../engine/model/outputLabel';
import { clamp } from '../../../../engine/time/range';
import { outputInWords } from '../../../../engine/words/value';
import type { Row } from '../plot/rows';
import { LANE_HEIGHT } from '../plot/sizes';
import { cutToFit, textWidth } from '../plot/textWidth';
import type { ValueScale } from './valueScale';
import styles from './drawing.module.css';

const LABEL_HEIGHT = 12;
const LONGEST_UNIT = 80;

interface ValueAxisProps {
  row: Row;
  values: ValueScale;
  width: number;
}

/**
 * The values at the left of a number lane, with the unit on the highest. It is no `YAxis`: the chart's own would not
 * scroll with the lanes, and a chart for each lane would slow every edit and scroll.
 */
export const ValueAxis = memo(function ValueAxis({ row, values, width }: ValueAxisProps): ReactElement {
  const { ticks, height, y } = values;
  const unit = cutToFit(portUnit(row.block, row.port) ?? '', LONGEST_UNIT);
  const shown = height < LANE_HEIGHT ? ticks.slice(-1) : ticks;

  function label(value: number, index: number): ReactElement {
    const text = `${outputInWords(value, row.port)} ${index === shown.length - 1 ? unit : ''}`.trim();
    const top = clamp(y(value) - LABEL_HEIGHT / 2, 0, height - 1 - LABEL_HEIGHT);
    return (
      <g key={index}>
        <rect className={styles.tickPaper} x={2} y={top} width={textWidth(text) + 5} height={LABEL_HEIGHT} rx={2} />
        <Text className={styles.tick} x={4} y={top + LABEL_HEIGHT - 2}>
          {text}
        </Text>
      </g>
    );
  }

  return (
    <>
      {height > LANE_HEIGHT && (
        <path className={styles.levels} d={ticks.map((tick) => `M0 ${y(tick)}H${width}`).join('')} />
      )}
      {shown.map(label)}
    </>
  );
});
