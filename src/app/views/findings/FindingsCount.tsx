import type { ReactElement } from 'react';
import { useAllFindings } from '../../parts/findings/useAllFindings';
import { useModel } from '../../state/results';

/** Faults and warnings. What is only worth knowing is listed, but not counted. */
export function FindingsCount(): ReactElement | null {
  const faults = useModel((model) => model.problems.length);
  const findings = useAllFindings();
  const count = faults + findings.filter((finding) => finding.severity !== 'info').length;
  return count > 0 ? <>({count})</> : null;
}
