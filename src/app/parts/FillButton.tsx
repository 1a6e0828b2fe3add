import { Maximize2, Minimize2 } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { toggleFilling, useView, type Pane } from '../state/stores';
import { IconButton, usePhone } from '../ui';

export function FillButton({ pane, ...rest }: { pane: Pane } & ComponentProps<'button'>): ReactNode {
  const isFilling = useView((view) => view.filling === pane);
  if (usePhone()) return null;
  const label = isFilling ? 'Show all panes' : `Enlarge the ${pane}`;
  const icon = isFilling ? Minimize2 : Maximize2;
  return <IconButton {...rest} size="small" icon={icon} label={label} keys="M" onClick={() => toggleFilling(pane)} />;
}
