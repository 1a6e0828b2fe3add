import type { ReactElement } from 'react';
import { isAlarm } from '../../../engine/blocks/registry';
import { outputTitle, outputUnit } from '../../../engine/model/outputLabel';
import type { YearPicture } from '../../../engine/queries/year/yearPicture';
import { valueInWords } from '../../../engine/words/value';
import { BlockName } from '../../parts/view/BlockName';
import { useModel } from '../../state/results';
import { classes } from '../../ui';
import styles from './year.module.css';

interface LegendProps {
  picture: YearPicture;
  /** Of the picture's outputs. */
  colors: readonly string[];
  onChoose: (output: string) => void;
}

/** Names all that is painted. One output alone is named by the list that it was chosen from. */
export function Legend({ picture: { scale, outputs, output }, colors, onChoose }: LegendProps): ReactElement | null {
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
  return (
    <span className={classes('view-bar-end', styles.legend)} role="group" aria-label="Legend">
      {outputs.map((key, index) => {
        const each = model.outputs.get(key);
        return (
          each && (
            <button key={key} type="button" className="text-button" onClick={() => onChoose(key)}>
              <BlockName id={each.block} label={outputTitle(model, each)} color={colors[index]} />
            </button>
          )
        );
      })}
    </span>
  );
}
