import type { ReactElement } from 'react';
import { EmptyState } from '../ui';

export function WhatIfView(): ReactElement {
  return <EmptyState title="What if" />;
}
