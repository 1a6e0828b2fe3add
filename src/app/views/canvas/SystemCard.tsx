import { useViewportStore } from '@xyflow/react';
import { Globe } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { CARD_HEIGHT } from '../../../engine/layout/geometry';
import { plural } from '../../../engine/support/text';
import { instantInWords, weekdaysInWords, type Wording } from '../../../engine/words/time';
import { FindingBadge } from '../../parts/findings/FindingBadge';
import { DETAIL_ZOOM } from '../../state/canvas/viewport';
import { useSystem } from '../../state/results';
import { SYSTEM_ID, useView } from '../../state/stores';
import { useWording } from '../../state/stores/useWording';
import { classes } from '../../ui';
import { cardTextId } from './flowElements';
import styles from './card.module.css';

function Cursor({ wording }: { wording: Wording }): ReactElement {
  const { clock, span } = useSystem();
  const cursor = useView((view) => view.cursor);
  const text =
    cursor === undefined
      ? `Stops ${instantInWords(clock, span.to, wording)}`
      : `Cursor ${instantInWords(clock, cursor, { ...wording, withoutYear: true })}`;
  return (
    <p className={classes(styles.note, 'truncate')} title={text}>
      {text}
    </p>
  );
}

const Card = memo(function Card(): ReactElement {
  const { clock, span, settings, workdays, problems } = useSystem();
  const wording = useWording();
  const [problem] = problems;
  const facts = [
    settings.timezone,
    workdays.length > 0 ? weekdaysInWords(workdays) : 'no workdays',
    settings.holidays.length > 0 && plural(settings.holidays.length, 'holiday'),
    settings.extraWorkdays.length > 0 && plural(settings.extraWorkdays.length, 'make-up day'),
    settings.withLeapSeconds && 'leap seconds',
  ].filter(Boolean);
  return (
    <div
      id={cardTextId()}
      className={classes(styles.card, styles.system)}
      style={{ minHeight: CARD_HEIGHT }}
      data-invalid={problem && true}
    >
      <div className={styles.title}>
        <span className={styles.icon}>
          <Globe aria-hidden />
        </span>
        <strong className={styles.name}>System</strong>
        <FindingBadge id={SYSTEM_ID} />
      </div>
      <p className={styles.summary} title={problem?.message ?? facts.join(' · ')}>
        {problem
          ? `${problem.key}: ${problem.message}`
          : facts.map((fact, i) => (
              <span key={i} className={styles.fact}>
                {i > 0 && <i> · </i>}
                {fact}
              </span>
            ))}
      </p>
      <p className={classes(styles.note, 'truncate')}>Starts {instantInWords(clock, span.from, wording)}</p>
      <Cursor wording={wording} />
    </div>
  );
});

export function SystemCard(): ReactElement {
  const isNear = useViewportStore((viewport) => viewport.transform[2] >= DETAIL_ZOOM);
  if (isNear) return <Card />;
  return (
    <div id={cardTextId()} className={classes(styles.card, styles.system)} style={{ minHeight: CARD_HEIGHT }} data-far>
      <strong>System</strong>
    </div>
  );
}
