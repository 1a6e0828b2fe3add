import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function YearView(): ReactElement {
  return <EmptyState title="Year" />;
}
