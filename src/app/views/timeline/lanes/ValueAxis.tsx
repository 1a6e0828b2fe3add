import { memo, type ReactElement } from 'react';
import { Text } from 'recharts';
import { portUnit } from '../../../../engine/model/outputLabel';
import { clamp } from '../../../../engine/time/range';
import { classes } from '../../../ui';
import type { Row } from '../plot/rows';
import { AXIS_WIDTH, LANE_HEIGHT } from '../plot/sizes';
import { cutToFit, textWidth } from '../plot/textWidth';
import { axisLabels } from './axisLabels';
import type { ValueScale } from './valueScale';
import styles from './drawing.module.css';

const LINE = 11;
const TICK_LENGTH = 3;
const RIGHT = -TICK_LENGTH - 2;
/** For `textWidth`, which reckons with larger type than this. */
const ROOM = (AXIS_WIDTH + RIGHT) * 1.22;

interface ValueAxisProps {
  row: Row;
  values: ValueScale;
  width: number;
}

function Label({ text, middle, className }: { text: string; middle: number; className: string }): ReactElement {
  // The rare label that is too long runs on into the plot, and not over the lane's name.
  const isLong = textWidth(text) > ROOM;
  const x = isLong ? -AXIS_WIDTH : RIGHT;
  return (
    <Text
      className={classes(className, isLong && styles.long)}
      x={x}
      y={middle + 3.5}
      textAnchor={isLong ? 'start' : 'end'}
    >
      {text}
    </Text>
  );
}

/**
 * The values to the left of a number lane's plot, with the unit under the highest. It is no `YAxis`: the chart's own
 * would not scroll with the lanes, and a chart for each lane would slow every edit and scroll.
 */
export const ValueAxis = memo(function ValueAxis({ row, values, width }: ValueAxisProps): ReactElement {
  const { ticks, height, y } = values;
  const unit = cutToFit(portUnit(row.block, row.port) ?? '', ROOM);
  const middles = ticks.map((tick) => clamp(y(tick), LINE / 2, height - 0.5 - LINE / 2));
  const top = middles.at(-1) ?? LINE / 2;
  const labels = axisLabels(ticks, row.port, ROOM);
  // A compact lane has two lines only.
  const hasUnitLine = height >= 3 * LINE;
  const withUnit = `${labels.at(-1)} ${unit}`.trim();
  if (!hasUnitLine && labels.length > 0 && textWidth(withUnit) <= ROOM) labels[labels.length - 1] = withUnit;
  const lines = (from: number, to: number): string => ticks.map((tick) => `M${from} ${y(tick)}H${to}`).join('');
  return (
    <>
      {height > LANE_HEIGHT && <path className={styles.levels} d={lines(0, width)} />}
      <path className={styles.tickLines} d={lines(-TICK_LENGTH, 0)} />
      {labels.map((text, index) => (
        <Label key={index} className={styles.tick} text={text} middle={middles[index]} />
      ))}
      {unit && hasUnitLine && (
        <Label className={styles.unit} text={unit} middle={top + 1.5 * LINE > height ? top - LINE : top + LINE} />
      )}
    </>
  );
});
