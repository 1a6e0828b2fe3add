import { MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { useModel } from '../../state/results';
import { openDialog } from '../../state/stores';
import { Button, EmptyState, usePhone } from '../../ui';
import styles from './canvas.module.css';

export function EmptyHint(): ReactNode {
  const isEmpty = useModel((model) => model.blocks.length === 0);
  const isPhone = usePhone();
  if (!isEmpty) return null;
  return (
    <div className={styles.hint}>
      <EmptyState
        icon={MousePointerClick}
        title="Drag a Schedule here"
        actions={<Button onClick={() => openDialog('examples')}>Start from an example</Button>}
      >
        Take it from the palette {isPhone ? 'below, or tap' : 'on the left, or click'} it. Its windows show on the
        timeline at once.
        {!isPhone && (
          <>
            <br />
            Or paste or drop a crontab or a calendar.
          </>
        )}
      </EmptyState>
    </div>
  );
}
