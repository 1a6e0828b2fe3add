import type { ReactElement } from 'react';
import { isAlarm } from '../../../../engine/blocks/registry';
import { outputUnit } from '../../../../engine/model/outputLabel';
import type { YearPicture } from '../../../../engine/queries/year/yearPicture';
import { valueInWords } from '../../../../engine/words/value';
import { useModel } from '../../../state/results';
import { Legend } from '../shown/Legend';
import styles from './year.module.css';

interface YearLegendProps {
  picture: YearPicture;
  /** Of the picture's outputs. */
  colors: readonly string[];
  onChoose: (output: string) => void;
}

/** Names all that is painted. One output alone is named by the list that it was chosen from. */
export function YearLegend({
  picture: { scale, outputs, output },
  colors,
  onChoose,
}: YearLegendProps): ReactElement | null {
  const model = useModel();
  const chosen = model.outputs.get(output ?? '');
  if (scale) {
    return (
      <span className="view-bar-end row">
        <span className="muted">Peak per 15 min</span> {valueInWords(scale.low)}{' '}
        {scale.high > scale.low && (
          <>
            <span className={styles.ramp} role="img" aria-label="to" style={{ color: colors[0] }} />{' '}
            {valueInWords(scale.high)}
          </>
        )}{' '}
        {chosen && outputUnit(model, chosen)}
      </span>
    );
  }
  if (outputs.length === 0) {
    const isCheck = chosen && isAlarm(model.blockById.get(chosen.block)!);
    return (
      <span className="view-bar-end muted">
        {isCheck ? 'The check finds no failure' : 'Nothing is on'} in this year.
      </span>
    );
  }
  if (output) return null;
  return <Legend outputs={outputs} colors={colors} onChoose={onChoose} />;
}
