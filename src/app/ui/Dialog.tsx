import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './Button';
import { classes } from './classes';
import { clearToasts } from './toasts';

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: 'small' | 'medium' | 'large';
  footer?: ReactNode;
  /** Goes on the scrolling body. */
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

/** Where the focus returns to. A menu item is gone by then, so its menu's button stands in. */
function findOpener(): Element | null {
  const menuButtonId = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButtonId ? document.getElementById(menuButtonId) : document.activeElement;
}

/** Open while it is mounted. Focus starts on the element with `data-autofocus`, if there is one. */
export function Dialog({
  title,
  description,
  size = 'medium',
  footer,
  className,
  onClose,
  children,
}: DialogProps): ReactElement {
  const [opener] = useState(findOpener);
  useEffect(clearToasts, []);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        {/* Radix's own overlay injects a style element, which the Content-Security-Policy refuses. */}
        <div className="dialog-scrim">
          <Radix.Content
            className="dialog"
            data-size={size}
            {...(description ? {} : { 'aria-describedby': undefined })}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              const dialog = event.target as HTMLElement;
              (dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog).focus();
            }}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              // This comes by a timer, and must not take the focus from where the user has since gone.
              if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
            }}
            onInteractOutside={(event) => {
              if ((event.target as Element).closest('.toasts')) event.preventDefault();
            }}
          >
            <div className="dialog-header">
              <div>
                <Radix.Title>{title}</Radix.Title>
                {description && <Radix.Description className="muted">{description}</Radix.Description>}
              </div>
              <IconButton icon={X} label="Close" onClick={onClose} />
            </div>
            <div className={classes('dialog-body', className)}>{children}</div>
            {footer && <div className="dialog-footer">{footer}</div>}
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  );
}
