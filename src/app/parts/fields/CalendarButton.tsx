import { CalendarDays } from 'lucide-react';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { IconButton, Popover } from '../../ui';
import { Calendar } from './Calendar';

/** Goes inside a field, and opens a month to pick from. */
export function CalendarButton({ label, ...month }: ComponentProps<typeof Calendar> & { label: string }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const trigger = <IconButton icon={CalendarDays} size="small" label={label} />;
  return (
    <Popover label={label} align="end" open={isOpen} onOpenChange={setOpen} trigger={trigger}>
      <Calendar onDone={() => setOpen(false)} {...month} />
    </Popover>
  );
}
