import type { ReactElement } from 'react';
import { useEngine, useModel } from '../../state/results';
import { useWording } from '../../state/stores/useWording';

/** Faults and warnings. What is only worth knowing is listed, but not counted. */
export function FindingsCount(): ReactElement | null {
  const faults = useModel((model) => model.problems.length);
  const { data: findings = [] } = useEngine('findings', useWording());
  const count = faults + findings.filter((finding) => finding.severity !== 'info').length;
  return count > 0 ? <>({count})</> : null;
}
