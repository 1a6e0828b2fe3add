import type { ReactNode } from 'react';
import { erasOf } from '../../../../engine/model/eras';
import { holds } from '../../../../engine/time/range';
import { eraInWords } from '../../../../engine/words/eras';
import type { Row } from '../plot/rows';
import type { LaneScale } from '../plot/scale';
import { textWidth } from '../plot/textWidth';
import styles from './eraMarks.module.css';

const FLAG_HEIGHT = 12;

/** A line where each of a block's changes begins, with its date where there is room. */
export function EraMarks({ row: { block, port }, scale }: { row: Row; scale: LaneScale }): ReactNode {
  const { clock } = block;
  // A rota's lanes lie together, so the first tells the date for all.
  const hasFlags = Object.keys(block.outputs)[0] === port;
  if (!block.hasChanges || !clock) return null;
  const marks = erasOf(block).flatMap(({ era }) => {
    const midnight = era!.index > 0 ? clock.startOfDay(era!.from) : NaN;
    // The night before still runs by the old settings.
    const at = Math.max(
      midnight,
      (era!.index > 0 && block.schedules?.[era!.index - 1].openUntil(midnight)) || midnight,
    );
    return holds(scale, at) ? { x: Math.round(scale.x(at)), text: eraInWords(era!).replace(/ \d+$/, '') } : [];
  });
  return marks.map(({ x, text }, index) => {
    const width = textWidth(text) + 2;
    return (
      <g key={index} className={styles.mark} transform={`translate(${x})`}>
        <line y2={scale.height} />
        {hasFlags && x + width < (marks[index + 1]?.x ?? scale.width) && (
          <>
            <rect y={0.5} width={width} height={FLAG_HEIGHT} rx={2} />
            <text x={4} y={10}>
              {text}
            </text>
          </>
        )}
      </g>
    );
  });
}
