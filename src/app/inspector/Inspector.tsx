import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function Inspector(): ReactElement {
  return <EmptyState title="Inspector" />;
}
