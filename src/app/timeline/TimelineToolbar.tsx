import type { ReactNode } from 'react';

export function TimelineToolbar(): ReactNode {
  return null;
}
