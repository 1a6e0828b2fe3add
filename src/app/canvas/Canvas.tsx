import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function Canvas(): ReactElement {
  return <EmptyState title="Canvas" />;
}
