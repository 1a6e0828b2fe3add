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

const HEIGHT = 4;

function Failures({ output, from, to, width }: Props & { output: string }): ReactNode {
  const { lane } = useLane({ output, from, to, width: 400 });
  if (!lane || lane.isRough) return null;
  const scale = scaleOf({ from, to }, width);
  const marks = stretchesOn(lane).map((stretch) => {
    const [left, right] = [stretch.from, stretch.to].map((at) => clamp(scale.x(at), 0, width));
    return right - left > 2 * HEIGHT
      ? boxPath(left, 0, right - left, HEIGHT)
      : `M${tidy((left + right) / 2 - 5)} 0h10l-5 9z`;
  });
  return <path className={styles.failures} d={marks.join('')} />;
}

/** Where checks fail, along the top of the overview's track. */
export const OverviewFailures = memo(function OverviewFailures(props: Props): ReactElement[] {
  const checks = useModel((model) => model.blocks).filter((block) => isAlarm(block) && block.findings);
  return checks.map(({ id }) => <Failures key={id} output={id} {...props} />);
});
