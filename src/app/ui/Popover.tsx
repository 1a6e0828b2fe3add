import { Popover as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { classes } from './classes';

interface PopoverProps extends Radix.PopoverContentProps {
  trigger: ReactElement;
  /** The accessible name of the panel. */
  label: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
}

export function Popover({ trigger, label, open, onOpenChange, className, ...content }: PopoverProps): ReactElement {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className={classes('floating popover', className)}
          aria-label={label}
          align="start"
          sideOffset={6}
          collisionPadding={8}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
