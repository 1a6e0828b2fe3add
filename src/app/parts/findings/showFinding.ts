import type { Finding } from '../../../engine/design/finding';
import { DAY } from '../../../engine/time/units';
import { select, showInstant, showPane, SYSTEM_ID } from '../../state/stores';
import { isAtClockChange } from './tone';

/** Selects the finding's block, and takes the timeline to it if it has an instant. */
export function showFinding(finding: Finding): void {
  select([finding.block ?? SYSTEM_ID]);
  if (finding.at === undefined) showPane('inspector');
  else showInstant(finding.at, isAtClockChange(finding) ? 3 * DAY : 7 * DAY);
}
