import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function Timeline(): ReactElement {
  return <EmptyState title="Timeline" />;
}
