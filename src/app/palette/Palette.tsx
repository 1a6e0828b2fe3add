import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function Palette(): ReactElement {
  return <EmptyState title="Blocks" />;
}
