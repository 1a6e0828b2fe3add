import { Info, TriangleAlert } from 'lucide-react';
import { memo, useMemo, useState, type ReactElement } from 'react';
import { findingMessage } from '../../../engine/design/finding';
import type { Design } from '../../../engine/design/types';
import { blocksOf, connectionsOf } from '../../../engine/edit/edits';
import { compile } from '../../../engine/model/compile';
import type { Model } from '../../../engine/model/model';
import { groupDigits, plural } from '../../../engine/support/text';
import { summaryOf } from '../../blocks';
import { toneOf, worstFirst } from '../../parts/findings/tone';
import { useWording } from '../../state/stores/useWording';
import { Badge, Button, Checkbox, classes } from '../../ui';
import { usePages } from '../../ui/usePages';
import { isTrouble } from './actions';
import styles from './opening.module.css';
import type { Row } from './preview';

const ROWS_IN_PAGE = 50;
const FIRST_LINES = 8;
/** More than this many are worth filtering. */
const FEW_ROWS = 10;
const NOTE_LABELS = { 'left out': 'Left out', changed: 'Changed', note: 'Note' };

function hasRemarks({ notes, blocks }: Row): boolean {
  return notes.length > 0 || blocks.some(({ findings }) => findings.length > 0);
}

/** A file may have thousands of jobs. Without wires, those in sight can be put into words alone. */
function modelFor(design: Design, rows: readonly Row[]): Model {
  if (connectionsOf(design).length > 0) return compile(design);
  const ids = new Set(rows.flatMap(({ blocks }) => blocks.map(({ id }) => id)));
  return compile({ ...design, blocks: blocksOf(design).filter(({ id }) => ids.has(id)) });
}

function SourceText({ lines }: { lines: readonly string[] }): ReactElement {
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <pre>{(isWhole ? lines : lines.slice(0, FIRST_LINES)).join('\n')}</pre>
      {lines.length > FIRST_LINES && (
        <Button variant="ghost" size="small" className={styles.more} onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Fewer lines' : 'More lines'}
        </Button>
      )}
    </>
  );
}

function Understood({ row, model }: { row: Row; model: Model }): ReactElement {
  const wording = useWording();
  return (
    <div className={styles.understood}>
      {row.blocks.map(({ id, findings }) => {
        const block = model.blockById.get(id)!;
        const zone = block.clock?.zone !== model.system.clock.zone && block.clock?.zone.name;
        return (
          <div key={id}>
            <strong>{block.label}</strong> {block.isDisabled && <Badge>Disabled</Badge>}
            <div>
              {summaryOf(block, wording)}
              {zone && <span className="muted"> ({zone})</span>}
            </div>
            {worstFirst(findings).map((finding, index) => (
              <p key={index} className={styles.finding} data-tone={toneOf(finding)}>
                {isTrouble(finding) ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
                {findingMessage(finding)}
              </p>
            ))}
          </div>
        );
      })}
      {row.notes.map(({ kind, message }, index) => (
        <p key={index} className="muted">
          <Badge tone={kind === 'note' ? 'neutral' : 'info'}>{NOTE_LABELS[kind]}</Badge> {message}
        </p>
      ))}
    </div>
  );
}

interface LineTableProps {
  design: Design;
  rows: readonly Row[];
  /** False while the design's zone is only a stand-in. */
  hasZone: boolean;
}

/** The file's lines, each beside what was made of it. */
export const LineTable = memo(function LineTable({ design, rows, hasZone }: LineTableProps): ReactElement {
  const [onlyRemarks, setOnlyRemarks] = useState(false);
  const listed = useMemo(() => (onlyRemarks ? rows.filter(hasRemarks) : rows), [rows, onlyRemarks]);
  const { shown, first, pager } = usePages(listed, 'lines', ROWS_IN_PAGE);
  const model = useMemo(() => modelFor(design, listed.slice(first, first + ROWS_IN_PAGE)), [design, listed, first]);
  const troubled = rows.flatMap(({ blocks }) => blocks).filter(({ findings }) => findings.some(isTrouble)).length;
  const leftOut = rows.flatMap(({ notes }) => notes).filter(({ kind }) => kind === 'left out').length;
  return (
    <div className="source-frame">
      <div className="row">
        <div className={classes('row', styles.counts)} role="status">
          <strong>{plural(blocksOf(design).length, 'block')}</strong>
          {hasZone && <span className="muted">in {design.system.timezone}</span>}
          {troubled > 0 && <Badge tone="trouble">{groupDigits(troubled)} with clock trouble</Badge>}
          {leftOut > 0 && <Badge tone="info">{groupDigits(leftOut)} left out</Badge>}
        </div>
        {(rows.length > FEW_ROWS || onlyRemarks) && (
          <Checkbox label="Only lines with remarks" checked={onlyRemarks} onChange={setOnlyRemarks} />
        )}
        {pager}
      </div>
      <div
        key={first}
        className={classes('source-table', styles.scroller)}
        role="group"
        aria-label="Preview"
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <th className={styles.line}>Line</th>
              <th>As written</th>
              <th>Understood as</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.line} data-idle={row.blocks.length === 0 || undefined}>
                <th scope="row" className={styles.line}>
                  {row.line}
                </th>
                <td>
                  <SourceText lines={row.source} />
                </td>
                <td>
                  <Understood row={row} model={model} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
});
