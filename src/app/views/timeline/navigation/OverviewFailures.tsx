import { memo, type ReactElement, type ReactNode } from 'react';
import { isAlarm } from '../../../../engine/blocks/registry';
import { stretchesOn } from '../../../../engine/queries/lane/marks';
import { clamp } from '../../../../engine/time/range';
import type { Range } from '../../../../engine/time/units';
import { useLane, useModel } from '../../../state/results';
import { boxPath, scaleOf, tidy } from '../plot/scale';
import styles from './overview.module.css';

interface Props extends Range {
  width: number;
}

const HEIGHT = 3;
const MARK_WIDTH = 10;

function Failures({ output, from, to, width }: Props & { output: string }): ReactNode {
  const { lane } = useLane({ output, from, to, width: 400 });
  if (!lane || lane.isRough) return null;
  const scale = scaleOf({ from, to }, width);
  // Marks that would run into each other become one thin bar, which leaves the labels free.
  const runs: [left: number, right: number][] = [];
  for (const stretch of stretchesOn(lane)) {
    const [left, right] = [stretch.from, stretch.to].map((at) => clamp(scale.x(at), 0, width));
    runs.push([left - (runs.at(-1)?.[1] ?? -Infinity) < MARK_WIDTH ? runs.pop()![0] : left, right]);
  }
  const marks = runs.map(([left, right]) =>
    right - left > MARK_WIDTH
      ? boxPath(left, 0, right - left, HEIGHT)
      : `M${tidy((left + right - MARK_WIDTH) / 2)} 0h${MARK_WIDTH}l${-MARK_WIDTH / 2} 9z`,
  );
  return <path className={styles.failures} d={marks.join('')} />;
}

/** Where checks fail, along the top of the overview's track. */
export const OverviewFailures = memo(function OverviewFailures(props: Props): ReactElement[] {
  const checks = useModel((model) => model.blocks).filter((block) => isAlarm(block) && block.findings);
  return checks.map(({ id }) => <Failures key={id} output={id} {...props} />);
});
