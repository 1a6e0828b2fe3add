import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function ChangesView(): ReactElement {
  return <EmptyState title="Clock changes" />;
}
