import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { Finding, Fix } from '../../../engine/design/finding';
import type { Design } from '../../../engine/design/types';
import { withChoice } from '../../../engine/edit/accept';
import type { Difference, NamedFinding } from '../../../engine/queries/compare/comparison';
import { plural } from '../../../engine/support/text';
import { rangeAround } from '../../../engine/time/range';
import { HOUR, type Range } from '../../../engine/time/units';
import { instantInWords } from '../../../engine/words/time';
import { modelOf, useEngine } from '../../state/results';
import { designAfter, useDesign } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { Callout, keepUnits, messageOf } from '../../ui';
import { Strip } from '../strip/Strip';
import { STRIP } from '../strip/stripPath';
import { outputColor } from '../view/outputColor';
import styles from './fixPreview.module.css';

const MOST_TOLD = 3;

function LaneOf({ design, output, range }: { design: Design; output: string; range: Range }): ReactElement {
  const { data } = useEngine('lane', { output, ...range, width: STRIP.width }, { design });
  return <Strip lane={data ?? undefined} />;
}

/** The lane around its first change, as it is and as it would be. */
function Lanes({
  difference,
  before,
  after,
}: {
  difference: Difference;
  before: Design;
  after: Design;
}): ReactElement | null {
  const wording = useWording();
  const { output, figures } = difference;
  const { blockById, system } = modelOf(after);
  const block = blockById.get(difference.block);
  if (!figures || !block) return null;
  const range = rangeAround(figures.extent.from, 18 * HOUR, 0.25);
  return (
    <div className={styles.lanes} style={{ '--block': outputColor(block) } as CSSProperties} aria-hidden>
      <span>Before</span>
      <LaneOf design={before} output={output} range={range} />
      <span>After</span>
      <LaneOf design={after} output={output} range={range} />
      <span className={styles.caption}>Around {instantInWords(system.clock, figures.extent.from, wording)}</span>
    </div>
  );
}

function findingLines(fate: string, findings: readonly NamedFinding[]): string[] {
  if (findings.length > 2) return [`${fate}: ${plural(findings.length, 'finding')}.`];
  return findings.map(({ name, title }) => `${fate}: ${title}${name ? ` (${name})` : ''}.`);
}

/** What a fix would change, if it were made in all these findings. */
export function FixEffects({ findings, fix }: { findings: readonly Finding[]; fix: Fix }): ReactElement {
  const before = useDesign();
  const after = useMemo(() => designAfter(() => withChoice(before, findings, fix)), [before, findings, fix]);
  const { data, error } = useEngine('comparison', { before, ...useWording() }, { design: after, mayStay: () => false });
  if (!data) return <p className="muted">{error ? messageOf(error) : 'Working out what this would change…'}</p>;

  const differences = data.differences.filter(({ isRedundant }) => !isRedundant);
  const failing = differences.filter(({ failsAnew }) => failsAnew);
  const others = differences.filter(({ failsAnew }) => !failsAnew);
  const untold = Math.max(0, others.length - MOST_TOLD);
  // The warning has told of those.
  const came = data.came.filter(({ block }) => !failing.some((check) => check.block === block));
  return (
    <>
      {failing.length > 0 && (
        <Callout
          tone="error"
          title={`This would make ${failing.length > 1 ? plural(failing.length, 'check') : 'a check'} fail`}
        >
          {failing
            .slice(0, MOST_TOLD)
            .flatMap(({ sentences }) => sentences)
            .join(' ')}
        </Callout>
      )}
      {differences.length === 0 && <p>No result would change.</p>}
      {others.slice(0, MOST_TOLD).map((difference, index) => (
        <div key={difference.output}>
          {difference.sentences.map((sentence) => (
            <p key={sentence}>{sentence} </p>
          ))}
          <p className="muted">{keepUnits(difference.totals.join(' · '))}</p>
          {index === 0 && <Lanes difference={difference} before={before} after={after} />}
        </div>
      ))}
      {untold > 0 && <p className="muted">{plural(untold, 'more output')} would change.</p>}
      {[...findingLines('New', came), ...findingLines('Settled', data.went)].map((line, index) => (
        <p key={index} className="muted">
          {line}
        </p>
      ))}
    </>
  );
}
