import type { ReactElement, ReactNode } from 'react';
import { toggleFilling, useView, type Pane } from '../state/stores';
import styles from './shell.module.css';

/** A pane that can fill the window. The others stay mounted and measured behind it, so they keep their state. */
export function Fillable({ pane, children }: { pane: Pane; children: ReactNode }): ReactElement {
  const filling = useView((view) => view.filling);
  return (
    <div
      className={styles.fillable}
      data-fillable={pane}
      data-filling={filling === pane || undefined}
      inert={filling !== undefined && filling !== pane}
    >
      {children}
    </div>
  );
}

/** Toggles the pane that has the focus, or else the one under the pointer. */
export function fillWithCurrentPane(): void {
  const [current] = [':focus-within', ':hover', '[data-fillable=preview]'].flatMap(
    (state) => document.querySelector<HTMLElement>(`[data-fillable]${state}`) ?? [],
  );
  if (current) toggleFilling(current.dataset.fillable as Pane);
}
