import { Info } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { plural } from '../../../engine/support/text';
import { holds } from '../../../engine/time/range';
import { useModel } from '../../state/results';
import { select, setCursor, showPane, showRange, SYSTEM_ID, useView } from '../../state/stores';
import { Badge, classes } from '../../ui';
import { showFinding } from './showFinding';
import { toneOf } from './tone';
import { useFindingsOf } from './useFindingsOf';
import styles from './findingBadge.module.css';

/** Counts a block's faults and warnings. If there are only things worth knowing, it is a quiet mark; what was kept has none. */
export function FindingBadge({ id }: { id: string }): ReactElement | null {
  const findings = useFindingsOf(id).filter((finding) => !finding.accepted);
  const problems = useModel((model) => (id === SYSTEM_ID ? model.system : model.blockById.get(id))?.problems) ?? [];
  if (findings.length + problems.length === 0) return null;
  const pressing = findings.filter((finding) => finding.severity !== 'info');
  const counted = pressing.length + problems.length > 0 ? pressing : findings;
  const lines = [...problems.map((problem) => problem.message), ...counted.map((finding) => finding.title)];
  const tone = problems.length > 0 ? 'error' : toneOf(findings[0]);

  function show(event: MouseEvent): void {
    event.stopPropagation();
    const { range } = useView.getState();
    const inView = counted.find(({ at }) => at !== undefined && holds(range, at));
    if (inView) {
      showRange(range);
      setCursor(inView.at);
    } else if (problems.length === 0) {
      showFinding(counted[0]);
    }
    select([id]);
    // A phone shows one pane, and the words and the fixes are in this one.
    showPane('inspector');
  }

  return (
    <button
      type="button"
      className={classes(styles.button, 'nodrag')}
      aria-label={`${plural(lines.length, 'finding')}: ${lines[0]}`}
      title={lines.join('\n')}
      onClick={show}
    >
      <Badge tone={tone}>
        {(tone === 'info' || tone === 'neutral') && <Info aria-hidden />}
        {tone !== 'neutral' && lines.length}
      </Badge>
    </button>
  );
}
