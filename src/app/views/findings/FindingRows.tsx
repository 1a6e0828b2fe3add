import { Check, CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../../../engine/design/finding';
import type { DesignProblem } from '../../../engine/design/place';
import type { Connection } from '../../../engine/design/types';
import { BreachList } from '../../parts/findings/BreachList';
import { countInWords } from '../../parts/findings/countInWords';
import { FixButtons } from '../../parts/findings/FixButtons';
import { showFinding } from '../../parts/findings/showFinding';
import { TimeElsewhere } from '../../parts/findings/TimeElsewhere';
import { toneOf } from '../../parts/findings/tone';
import { FindingHelp } from '../../parts/help/HelpLink';
import { BlockName } from '../../parts/view/BlockName';
import { blockIdOf, connectionsOf, disconnect, edit, select, showPane, SYSTEM_ID, useDesign } from '../../state/stores';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { Button, type Tone } from '../../ui';
import styles from './findingRows.module.css';

const SIGNS = {
  error: { Icon: CircleAlert, name: 'Error' },
  trouble: { Icon: TriangleAlert, name: 'Clock trouble' },
  info: { Icon: CircleAlert, name: 'Warning' },
  neutral: { Icon: Info, name: 'Note' },
  kept: { Icon: Check, name: 'Kept' },
};

interface RowProps {
  tone: Tone | 'kept';
  owner: ReactNode;
  title: string;
  detail: ReactNode;
  onShow: () => void;
  children?: ReactNode;
  below?: ReactNode;
}

function Row({ tone, owner, title, detail, onShow, children, below }: RowProps): ReactElement {
  const { Icon, name } = SIGNS[tone];
  return (
    <li className={styles.row} data-tone={tone}>
      <button type="button" className={styles.words} onClick={onShow}>
        <Icon role="img" aria-hidden={false} aria-label={name} />
        <span className={styles.owner}>{owner}</span>
        <span>
          <strong>{title}</strong> <span className="muted">{detail}</span>
        </span>
      </button>
      <div className={styles.actions}>{children}</div>
      <div className={styles.below}>{below}</div>
    </li>
  );
}

export function FindingRow({ finding }: { finding: Finding }): ReactElement {
  const { block, title, detail, count } = finding;
  return (
    <Row
      tone={finding.accepted ? 'kept' : toneOf(finding)}
      owner={block === undefined ? 'System' : <BlockName id={block} />}
      title={`${finding.accepted ? 'Kept: ' : ''}${title}.`}
      detail={
        <>
          {detail}
          <TimeElsewhere finding={finding} />
          {count > 1 && ` ${countInWords(finding)}`}
        </>
      }
      onShow={() => showFinding(finding)}
      below={<BreachList finding={finding} />}
    >
      <FixButtons finding={finding} />
      <FindingHelp finding={finding} />
    </Row>
  );
}

function removeWire(wire: Connection): void {
  edit((design) => disconnect(design, wire));
  toastWithUndo('The wire is removed.');
}

/** A fault in a block, a wire or the system. A faulty wire is not drawn, so this is where it can be removed. */
export function ProblemRow({ problem }: { problem: DesignProblem }): ReactElement {
  const { block, connection, message, path } = problem;
  const wire = useDesign((design) => (connection === undefined ? undefined : connectionsOf(design)[connection]));
  const blocks = useDesign((design) => design.blocks);

  function show(): void {
    const ends = [wire?.to, wire?.from].map((end) => blockIdOf(String(end)));
    const existing = ends.find((id) => blocks?.some((other) => other.id === id));
    select([block ?? existing ?? SYSTEM_ID]);
    showPane('inspector');
  }

  const owner = connection !== undefined ? 'Wire' : path.startsWith('system') ? 'System' : 'Design';
  const outcome = block !== undefined ? '; the block is off until it is mended' : wire ? '; the wire is left out' : '';
  return (
    <Row
      tone="error"
      owner={block === undefined ? owner : <BlockName id={block} />}
      title={message}
      detail={`At ${path}${outcome}.`}
      onShow={show}
    >
      {wire && (
        <Button size="small" onClick={() => removeWire(wire)}>
          Remove the wire
        </Button>
      )}
    </Row>
  );
}
