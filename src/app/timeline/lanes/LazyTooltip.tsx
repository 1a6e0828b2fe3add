import { lazy, Suspense, type ReactNode } from 'react';
import { useFocus } from '../focus';

const ItemTooltip = lazy(async () => ({ default: (await import('./ItemTooltip')).ItemTooltip }));

/** Mounted only while it shows, as the chart would otherwise work out its place in every frame of a pan. */
export function LazyTooltip(): ReactNode {
  const isShown = useFocus(({ tip }) => tip !== undefined);
  return <Suspense>{isShown && <ItemTooltip />}</Suspense>;
}
