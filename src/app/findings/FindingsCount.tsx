import type { ReactElement } from 'react';
import { useFindings } from '../preview';

export function FindingsCount(): ReactElement | null {
  const { length } = useFindings();
  return length > 0 ? <>({length})</> : null;
}
