import { Ellipsis } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { recommendedFix, type Finding, type Fix } from '../../../engine/design/finding';
import { findingsLike } from '../../../engine/edit/accept';
import { groupDigits } from '../../../engine/support/text';
import { Button, IconButton, Menu, MenuGroup, MenuItem, MenuSeparator } from '../../ui';
import { applyFixToAll, keepFindings, reopenFinding } from './applyFix';
import { FixPreview } from './FixPreview';
import { useAllFindings } from './useAllFindings';
import { useJointMove } from './useJointMove';

export function hasButtons({ fixes, severity, accepted }: Finding): boolean {
  return fixes.length > 0 || severity === 'warning' || accepted === true;
}

function fixItems(fixes: readonly Fix[], findings: readonly Finding[], closeMenu: () => void): ReactElement[] {
  return fixes.map((fix) => (
    <FixPreview key={fix.label} findings={findings} fix={fix} closeMenu={closeMenu}>
      <MenuItem onSelect={() => applyFixToAll(findings, fix)}>{fix.label}</MenuItem>
    </FixPreview>
  ));
}

/** The fixes that are not recommended, then every choice again for all blocks that have the finding. */
function OtherChoices({ finding }: { finding: Finding }): ReactElement | null {
  const alike = findingsLike(finding, useAllFindings());
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const others = finding.fixes.filter((fix) => fix !== recommendedFix(finding));
  const forAll = finding.fixes.filter((fix) => fix.kind === 'set' && !fix.others);
  const canKeep = finding.severity === 'warning';
  const isShared = alike.length > 1 && (canKeep || forAll.length > 0);
  if (others.length === 0 && !isShared) return null;
  return (
    <Menu
      open={isOpen}
      onOpenChange={setOpen}
      align="end"
      trigger={<IconButton size="small" icon={Ellipsis} label="Other choices" />}
    >
      {fixItems(others, [finding], close)}
      {isShared && others.length > 0 && <MenuSeparator />}
      {isShared && (
        <MenuGroup label={alike.length === 2 ? 'For both blocks' : `For all ${groupDigits(alike.length)} blocks`}>
          {fixItems(forAll, alike, close)}
          {canKeep && <MenuItem onSelect={() => keepFindings(alike)}>Keep this</MenuItem>}
        </MenuGroup>
      )}
    </Menu>
  );
}

/** A finding's recommended fix, "Keep this" and a menu for the rest; once it is kept, "Reopen". */
export function FixButtons({ finding: own }: { finding: Finding }): ReactElement {
  const finding = useJointMove(own);
  const { accepted, severity } = finding;
  const fix = accepted ? undefined : recommendedFix(finding);
  return (
    <>
      {fix && (
        <FixPreview findings={[finding]} fix={fix}>
          <Button size="small" onClick={() => applyFixToAll([finding], fix)}>
            {fix.label}
          </Button>
        </FixPreview>
      )}
      {/* One button, so that the focus stays when it turns into its opposite. */}
      {(accepted || severity === 'warning') && (
        <Button size="small" onClick={() => (accepted ? reopenFinding(finding) : keepFindings([finding]))}>
          {accepted ? 'Reopen' : 'Keep this'}
        </Button>
      )}
      {!accepted && <OtherChoices finding={finding} />}
    </>
  );
}
