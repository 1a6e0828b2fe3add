import { useEffect, useEffectEvent, type ReactElement, type ReactNode } from 'react';
import type { Design } from '../../../engine/design/types';
import { spanInWords } from '../../../engine/model/scopeWords';
import type { Difference, NamedFinding } from '../../../engine/queries/compare/comparison';
import { plural } from '../../../engine/support/text';
import { lengthOf, rangeAround } from '../../../engine/time/range';
import { DAY, WEEK, type Instant } from '../../../engine/time/units';
import { toneOf } from '../../parts/findings/tone';
import { Awaited } from '../../parts/view/states';
import { getModel, modelOf, useEngine } from '../../state/results';
import { askInFrame } from '../../state/results/asking';
import { select, setRange, useView } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { Badge, blockColor, keepUnits, Swatch } from '../../ui';
import { useFirstFew } from '../../ui/useFirstFew';
import styles from './compare.module.css';

const MOST_LOOKED_AT = 3;

/** It keeps the zoom, unless that is too wide to show a change. */
function bringIntoView(at: Instant): void {
  const length = lengthOf(useView.getState().range);
  setRange(rangeAround(at, length > 31 * DAY ? WEEK : length, 0.25));
}

function show(block: string | undefined, at: Instant | undefined): void {
  if (block !== undefined && getModel().blockById.has(block)) select([block]);
  if (at !== undefined) bringIntoView(at);
}

function DifferenceRow({ difference, color }: { difference: Difference; color: string }): ReactElement {
  const { block, figures, sentences, totals } = difference;
  return (
    <li>
      <button type="button" onClick={() => show(block, figures?.extent.from)}>
        <Swatch color={color} />
        <span className={styles.sentence}>{sentences.join(' ')}</span>{' '}
        <span className="muted">{keepUnits(totals.join(' · '))}</span>
      </button>
    </li>
  );
}

function FindingRow({ finding, isNew }: { finding: NamedFinding; isNew: boolean }): ReactElement {
  return (
    <li>
      <button type="button" onClick={() => show(finding.block, finding.at)}>
        <span aria-hidden>{isNew ? '+' : '−'}</span>
        <span>
          <Badge tone={isNew ? toneOf(finding) : 'neutral'}>{isNew ? 'New finding' : 'Finding gone'}</Badge>{' '}
          {finding.name && `${finding.name}: `}
          {finding.title}
        </span>
      </button>
    </li>
  );
}

/** Takes the lanes to the first change once it is known, unless one is in view already. */
function useChangeInView(differences: readonly Difference[] | undefined, before: Design, after: Design): void {
  function isInView({ output }: Difference): boolean {
    const marks = askInFrame(after, {
      name: 'changeMarks',
      input: { before, output, ...useView.getState().range, width: 1 },
    });
    return marks !== undefined && Object.values(marks).flat().length > 0;
  }
  const reveal = useEffectEvent(() => {
    const first = differences?.[0]?.figures?.extent.from;
    if (first !== undefined && !differences!.slice(0, MOST_LOOKED_AT).some(isInView)) bringIntoView(first);
  });
  const isKnown = differences !== undefined;
  useEffect(() => reveal(), [isKnown]);
}

interface SummaryProps {
  before: Design;
  after: Design;
  isWhatIf?: boolean;
  /** What stands in its place if nothing differs. */
  same?: ReactNode;
}

/** What changed from one design to another, over the later one's span. */
export function Summary({ before, after, isWhatIf, same }: SummaryProps): ReactNode {
  const query = useEngine('comparison', { before, byOwnSpans: isWhatIf, ...useWording() }, { design: after });
  const told = query.data?.differences.filter(({ isRedundant }) => !isRedundant);
  const found = [
    ...(query.data?.came ?? []).map((finding) => ({ finding, isNew: true })),
    ...(query.data?.went ?? []).map((finding) => ({ finding, isNew: false })),
  ];
  const [differences, moreDifferences] = useFirstFew(told ?? [], 30);
  const [findings, moreFindings] = useFirstFew(found, 10);
  // A what-if goes to where its rules part.
  useChangeInView(isWhatIf ? undefined : told, before, after);
  if (!told) return <Awaited query={query} />;
  if (same && told.length + found.length === 0 && !query.isPlaceholderData) return same;

  const count = new Set(told.map(({ block }) => block)).size;
  const colorOf = ({ block }: Difference): string => {
    const holder = modelOf(after).blockById.get(block) ?? modelOf(before).blockById.get(block);
    return holder ? blockColor(holder.raw) : 'transparent';
  };
  return (
    <div className={styles.summary} aria-busy={query.isPlaceholderData}>
      <p role="status">
        <strong>
          {count === 0 ? 'No block changes' : `${plural(count, 'block')} ${count === 1 ? 'changes' : 'change'}`}.
        </strong>{' '}
        <span className="muted">Compared {spanInWords(modelOf(after).system)}.</span>
      </p>
      {differences.length > 0 && (
        <ul aria-label="Differences">
          {differences.map((difference) => (
            <DifferenceRow key={difference.output} difference={difference} color={colorOf(difference)} />
          ))}
        </ul>
      )}
      {moreDifferences}
      {findings.length > 0 && (
        <ul aria-label="Findings that came or went">
          {findings.map((row, index) => (
            <FindingRow key={index} {...row} />
          ))}
        </ul>
      )}
      {moreFindings}
      {count > 0 && (
        <p className="muted">
          On the lanes, time gained is framed (+) and time lost is hatched (−).
          {told.some(({ figures }) => figures?.numbers) && ' A changed number is underlined.'}
        </p>
      )}
    </div>
  );
}
