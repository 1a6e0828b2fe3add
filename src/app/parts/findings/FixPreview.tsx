import { Tooltip } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { Finding, Fix } from '../../../engine/design/finding';
import { classes } from '../../ui';
import { FixEffects } from './FixEffects';
import styles from './fixPreview.module.css';

interface FixPreviewProps {
  findings: readonly Finding[];
  fix: Fix;
  /** For an item of a menu. The preview then stands beside it, and takes the Escape that would close it. */
  closeMenu?: () => void;
  /** The button or menu item that applies the fix. */
  children: ReactElement;
}

/** Shows what a fix would change, while its control is under the pointer or has the keyboard's focus. */
export function FixPreview({ findings, fix, closeMenu, children }: FixPreviewProps): ReactElement {
  // Left to itself, a tooltip closes when the focus scrolls its control into view.
  const [isOpen, setOpen] = useState(false);
  // This one opens a dialog, which has its own preview.
  if (fix.kind === 'extend-holidays') return children;
  const close = (): void => setOpen(false);
  return (
    <Tooltip.Provider disableHoverableContent>
      <Tooltip.Root open={isOpen}>
        <Tooltip.Trigger
          asChild
          onPointerMove={({ pointerType }) => setOpen(pointerType !== 'touch')}
          onFocus={({ target }) => target.matches(':focus-visible') && setOpen(true)}
          onPointerLeave={close}
          onBlur={close}
          onClick={close}
        >
          {children}
        </Tooltip.Trigger>
        <Tooltip.Portal container={document.getElementById('overlays')}>
          <Tooltip.Content
            className={classes('floating popover', styles.preview)}
            side={closeMenu ? 'left' : 'top'}
            sideOffset={8}
            collisionPadding={8}
            onEscapeKeyDown={closeMenu ?? close}
          >
            <FixEffects findings={findings} fix={fix} />
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
