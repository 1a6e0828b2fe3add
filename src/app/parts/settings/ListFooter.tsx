import { Plus } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { Button } from '../../ui';

type ListFooterProps = ComponentProps<'button'> & { adds: string };

/** The button that adds to a list. `children` follow it: other buttons, and the pager. */
export function ListFooter({ adds, children, ...button }: ListFooterProps): ReactElement {
  return (
    <div className="list-footer">
      <Button size="small" icon={Plus} {...button}>
        Add {adds}
      </Button>
      {children}
    </div>
  );
}
