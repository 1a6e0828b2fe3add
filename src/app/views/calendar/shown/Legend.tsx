import type { ReactElement } from 'react';
import { outputTitle } from '../../../../engine/model/outputLabel';
import { BlockName } from '../../../parts/view/BlockName';
import { useModel } from '../../../state/results';
import { classes } from '../../../ui';
import styles from './shown.module.css';

interface LegendProps {
  outputs: readonly string[];
  colors: readonly string[];
  onChoose: (output: string) => void;
}

export function Legend({ outputs, colors, onChoose }: LegendProps): ReactElement {
  const model = useModel();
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
