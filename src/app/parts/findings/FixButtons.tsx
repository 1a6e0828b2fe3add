import type { ReactElement } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { Button } from '../../ui';
import { applyFix } from './applyFix';

export function FixButtons({ finding }: { finding: Finding }): ReactElement[] {
  // Keyed by place, so that the focus stays when a choice turns into its opposite.
  return finding.fixes.map((fix, index) => (
    <Button key={index} size="small" onClick={() => applyFix(finding, fix)}>
      {fix.label}
    </Button>
  ));
}
