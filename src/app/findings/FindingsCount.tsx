import type { ReactNode } from 'react';

export function FindingsCount(): ReactNode {
  return null;
}
