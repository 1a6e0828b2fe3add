// What shows only when something is pointed at, and so loads after the first screen.
import { Suspense, type ReactNode } from 'react';
import { lazily } from '../ui/lazily';
import { useFocus } from './focus';

const ItemTooltip = lazily(async () => (await import('./lanes/ItemTooltip')).ItemTooltip);
const ItemMenu = lazily(async () => (await import('./editing/ItemMenu')).ItemMenu);

/** Mounted only while it shows, or the chart would work out its place in every frame of a pan. */
export function TooltipIfAny(): ReactNode {
  const isShown = useFocus(({ tip }) => tip !== undefined);
  return <Suspense>{isShown && <ItemTooltip />}</Suspense>;
}

export function MenuIfAny({ onClosed }: { onClosed: () => void }): ReactNode {
  const menu = useFocus((focus) => focus.menu);
  return <Suspense>{menu && <ItemMenu menu={menu} onClosed={onClosed} />}</Suspense>;
}
