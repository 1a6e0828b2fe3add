import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'center' | 'end';
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  onEscape?: () => void;
  children: ReactNode;
}

/** An item may have put the focus into a field, and the menu's button must not take it back. */
function keepFocusThatMoved(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Menu({ trigger, align = 'start', onEscape, children, ...state }: MenuProps): ReactElement {
  return (
    // A modal menu injects a style element, which the Content-Security-Policy refuses.
    <DropdownMenu.Root modal={false} {...state}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={document.getElementById('overlays')}>
        <DropdownMenu.Content
          className="floating menu"
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={onEscape}
          onCloseAutoFocus={keepFocusThatMoved}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuAtProps {
  label: string;
  /** In the window. */
  at: { x: number; y: number };
  onClose: () => void;
  onEscape?: () => void;
  children: ReactNode;
}

/** A context menu, open while it is mounted. */
export function MenuAt({ label, at: { x, y }, onClose, onEscape, children }: MenuAtProps): ReactElement {
  const anchor = <span role="button" aria-label={label} style={{ position: 'fixed', left: x, top: y }} />;
  return (
    <Menu key={`${x} ${y}`} open onOpenChange={onClose} onEscape={onEscape} trigger={anchor}>
      {children}
    </Menu>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  /** Shown at the right: a shortcut or a detail. */
  hint?: string;
  /** A second line, which says what the item would do. */
  detail?: string;
  onFocus?: () => void;
  /** Makes it an item with a tick. */
  checked?: boolean;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon, hint, detail, checked, children, ...rest }: MenuItemProps): ReactElement {
  const Icon = checked ? Check : icon;
  const tick = checked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': checked };
  return (
    <DropdownMenu.Item className="menu-item" {...tick} {...rest}>
      {(Icon || !detail) && <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>}
      <span className="truncate">
        {children}
        {detail && ' '}
        {detail && <span className="menu-detail">{detail}</span>}
      </span>
      {hint && (
        <span className="menu-hint" aria-hidden>
          {hint}
        </span>
      )}
    </DropdownMenu.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>;
}

export function MenuGroup({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <DropdownMenu.Group aria-label={label}>
      <MenuLabel>{label}</MenuLabel>
      {children}
    </DropdownMenu.Group>
  );
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
