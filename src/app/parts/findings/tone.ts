import type { FindingCode } from '../../../engine/design/codes';
import type { Finding } from '../../../engine/design/finding';
import type { Tone } from '../../ui';

const AT_A_CLOCK_CHANGE: readonly FindingCode[] = ['gap', 'overlap', 'window-crosses-change'];
const WORST_FIRST: readonly Tone[] = ['error', 'trouble', 'info', 'neutral'];

export function isAtClockChange({ code }: Finding): boolean {
  return AT_A_CLOCK_CHANGE.includes(code);
}

/** Amber is kept for clock trouble, so other warnings are blue; what is only worth knowing is grey. */
export function toneOf(finding: Finding): Tone {
  if (finding.severity === 'warning') return isAtClockChange(finding) ? 'trouble' : 'info';
  return finding.severity === 'error' ? 'error' : 'neutral';
}

/** Those that were kept come last. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rank = (finding: Finding): number =>
    finding.accepted ? WORST_FIRST.length : WORST_FIRST.indexOf(toneOf(finding));
  return findings.toSorted((a, b) => rank(a) - rank(b));
}
