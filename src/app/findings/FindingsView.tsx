import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function FindingsView(): ReactElement {
  return <EmptyState title="Findings" />;
}
