import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function TableView(): ReactElement {
  return <EmptyState title="Table" />;
}
