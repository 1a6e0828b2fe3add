import { Fragment, type ReactElement } from 'react';
import { closeDialog } from '../state/stores';
import { Dialog, keyLabels } from '../ui';
import { SHORTCUTS } from './shortcuts';
import styles from './shortcuts.module.css';

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" size="large" onClose={closeDialog}>
      <div className={styles.shortcuts} tabIndex={0} role="group" aria-label="Shortcuts">
        {Object.entries(SHORTCUTS).map(([section, shortcuts]) => (
          <section key={section}>
            <h3>{section}</h3>
            <dl>
              {shortcuts.map(({ keys, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {keys.map((shortcut, index) => (
                      <Fragment key={shortcut}>
                        {index > 0 && ' or '}
                        <span>
                          {keyLabels(shortcut).map((key) => (
                            <kbd key={key}>{key}</kbd>
                          ))}
                        </span>
                      </Fragment>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
