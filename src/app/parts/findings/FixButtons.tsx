import { useState, type ReactElement } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { findingsLike } from '../../../engine/edit/accept';
import { groupDigits } from '../../../engine/support/text';
import { Button, Checkbox } from '../../ui';
import { applyFixToAll, keepFindings, reopenFinding } from './applyFix';
import { useAllFindings } from './useAllFindings';

export function hasButtons({ fixes, severity, accepted }: Finding): boolean {
  return fixes.length > 0 || severity === 'warning' || accepted === true;
}

/** A finding's fixes and "Keep this", for its own block or for all that have it; once it is kept, "Reopen". */
export function FixButtons({ finding }: { finding: Finding }): ReactElement | null {
  const all = useAllFindings();
  // Rows are keyed by place, so a tick must not pass to the finding that takes this one's.
  const identity = `${finding.block} ${finding.code} ${finding.severity}`;
  const [ticked, setTicked] = useState<string>();
  if (!hasButtons(finding)) return null;
  const alike = finding.accepted ? [] : findingsLike(finding, all);
  const chosen = ticked === identity ? alike : [finding];
  const choices = finding.accepted
    ? [{ label: 'Reopen', run: () => reopenFinding(finding) }]
    : [
        ...finding.fixes.map((fix) => ({ label: fix.label, run: () => applyFixToAll(chosen, fix) })),
        ...(finding.severity === 'warning' ? [{ label: 'Keep this', run: () => keepFindings(chosen) }] : []),
      ];

  function choose(run: () => void): void {
    run();
    setTicked(undefined);
  }

  return (
    <>
      {choices.map(({ label, run }, index) => (
        // Keyed by place from the end, so that the focus stays when a choice turns into its opposite.
        <Button key={choices.length - index} size="small" onClick={() => choose(run)}>
          {label}
        </Button>
      ))}
      {alike.length > 1 && (
        <Checkbox
          label={alike.length === 2 ? 'For both blocks' : `For all ${groupDigits(alike.length)} blocks`}
          checked={ticked === identity}
          onChange={(isOn) => setTicked(isOn ? identity : undefined)}
        />
      )}
    </>
  );
}
