import { useId, type ReactElement, type ReactNode } from 'react';
import type { Design } from '../../../../engine/design/types';
import { FRAME_WIDTHS } from '../../../../engine/time/range';
import type { Range } from '../../../../engine/time/units';
import { useEngine } from '../../../state/results';
import { baselineIn, useDesign, useView } from '../../../state/stores';
import type { Row } from '../plot/rows';
import { boxPath, tidy, type LaneScale } from '../plot/scale';
import { LANE_HEIGHT } from '../plot/sizes';
import { boxesPath, pixelsOf } from './paths';
import styles from './changeMarks.module.css';

interface MarksProps {
  row: Row;
  frame: Range;
  scale: LaneScale;
}

/** In pixels. Marks that are closer together are joined, and signs are left out. */
const PITCH = { marks: 6, signs: 12 };
const LEAST_WIDTH = 2;

/** A plus above each mark, or a minus below it. */
function signsPath(marks: readonly Range[], scale: LaneScale, isPlus: boolean): string {
  if (scale.height < LANE_HEIGHT) return '';
  let [path, last] = ['', -Infinity];
  for (const mark of marks) {
    const [left, width] = pixelsOf(mark, scale, LEAST_WIDTH);
    const x = tidy(left + width / 2);
    if (x - last < PITCH.signs) continue;
    path += isPlus ? `M${x - 3} 4.5h6m-3 -3v6` : `M${x - 3} 39.5h6`;
    last = x;
  }
  return path;
}

function Marks({ row, frame, scale, before, after }: MarksProps & { before: Design; after?: Design }): ReactElement {
  const hatch = useId();
  const width = Math.ceil((scale.width * FRAME_WIDTHS) / PITCH.marks / 50) * 50;
  const request = { before, output: row.output, ...frame, width };
  const { data } = useEngine('changeMarks', request, { design: after, mayStay: (_, isOutdated) => !isOutdated });
  const [gained, lost, changed] = [data?.gained, data?.lost, data?.changed].map((marks = []) =>
    marks.filter(({ from, to }) => to >= scale.from && from <= scale.to),
  );
  const strips = changed.map((mark) => {
    const [x, across] = pixelsOf(mark, scale, LEAST_WIDTH);
    return boxPath(x, scale.height - 5, across, 3);
  });
  return (
    <>
      <pattern id={hatch} width={4} height={4} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className={styles.hatch} d="M2 0v4" />
      </pattern>
      <path className={styles.lost} fill={`url(#${hatch})`} d={boxesPath(lost, scale, LEAST_WIDTH, -0.5)} />
      <path className={styles.gained} d={boxesPath(gained, scale, LEAST_WIDTH, -0.5)} />
      <path className={styles.signs} d={signsPath(gained, scale, true) + signsPath(lost, scale, false)} />
      <path className={styles.changed} d={strips.join('')} />
    </>
  );
}

function WhatIfMarks(props: MarksProps): ReactElement {
  return <Marks {...props} before={useDesign()} after={props.row.whatIf} />;
}

/** The time that a lane has gained and lost, while the design is being compared. */
export function ChangeMarks(props: MarksProps): ReactNode {
  const baseline = useView(baselineIn);
  if (baseline) return <Marks {...props} before={baseline} />;
  return props.row.whatIf && <WhatIfMarks {...props} />;
}
