import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes';
import { shortcutText } from './keyLabels';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'default' | 'primary' | 'ghost';
  size?: 'normal' | 'small';
  icon?: LucideIcon;
}

export function Button({
  variant = 'default',
  size = 'normal',
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={classes('button', className)} data-variant={variant} data-size={size} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
  /** A shortcut for the tooltip, such as "Mod+Z". */
  keys?: string;
}

export function IconButton({ label, keys, className, ...rest }: IconButtonProps): ReactElement {
  const title = keys ? `${label} (${shortcutText(keys)})` : label;
  return (
    <Button variant="ghost" aria-label={label} title={title} className={classes('icon-button', className)} {...rest} />
  );
}
