import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { clocksOf } from '../../../engine/model/clocks';
import type { Model } from '../../../engine/model/model';
import { namesOrCount, spanInWords } from '../../../engine/model/scopeWords';
import { plural } from '../../../engine/support/text';
import { worstFirst } from '../../parts/findings/tone';
import { Awaited } from '../../parts/view/states';
import { useEngine, useModel } from '../../state/results';
import { useWording } from '../../state/stores/useWording';
import { EmptyState } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import { FindingRow, ProblemRow } from './FindingRows';
import { FirstCheck } from './FirstCheck';
import styles from './findingRows.module.css';

function whatWasChecked(model: Model): string {
  const names = clocksOf(model).map(({ zone }) => zone.name);
  return `Checked ${spanInWords(model.system)}, in ${namesOrCount(names, 'zone')}.`;
}

export function FindingsView(): ReactElement {
  const model = useModel();
  const query = useEngine('findings', useWording());
  const findings = worstFirst(query.data ?? []);
  const [rows, more] = useFirstFew([...model.problems, ...findings], 60);
  // What was found before the last edit may stay listed, but gives no all-clear.
  const isChecked = query.data !== undefined && !query.isPlaceholderData;
  if (rows.length === 0) {
    if (!isChecked) return <Awaited query={query}>Checking…</Awaited>;
    return (
      <div className="view">
        <div className="view-body">
          <EmptyState icon={CircleCheck} title="Nothing needs your attention">
            {whatWasChecked(model)}
          </EmptyState>
        </div>
        <FirstCheck />
      </div>
    );
  }
  const countOf = (severity: string): number =>
    findings.filter((finding) => finding.severity === severity && !finding.accepted).length;
  const counts = {
    error: model.problems.length + countOf('error'),
    warning: countOf('warning'),
    note: countOf('info'),
  };
  const tally = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []));
  return (
    <div className="view">
      <p className="view-bar">
        <strong>
          {counts.error + counts.warning > 0 || !isChecked ? tally.join(', ') : 'Nothing needs your attention'}
        </strong>
        <span className="muted">{isChecked ? whatWasChecked(model) : (query.error?.message ?? 'Checking…')}</span>
      </p>
      <div className="view-body">
        <ul className={styles.rows}>
          {rows.map((row, index) =>
            'code' in row ? <FindingRow key={index} finding={row} /> : <ProblemRow key={index} problem={row} />,
          )}
        </ul>
        {more}
      </div>
      <FirstCheck />
    </div>
  );
}
