import type { ReactElement } from 'react';
import { useFindings, useModel } from '../preview';

/** Faults and warnings. What is only worth knowing is listed, but not counted. */
export function FindingsCount(): ReactElement | null {
  const faults = useModel((model) => model.problems.length);
  const count = faults + useFindings().filter((finding) => finding.severity !== 'info').length;
  return count > 0 ? <>({count})</> : null;
}
