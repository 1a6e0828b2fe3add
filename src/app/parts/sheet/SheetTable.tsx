import { CircleAlert } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { groupDigits, plural } from '../../../engine/support/text';
import type { Reading, ReadRow } from '../../../formats/table/read/sheet/reading';
import { Badge, Button, classes, Segmented } from '../../ui';
import { usePages } from '../../ui/usePages';
import { ColumnHead, type RoleWords } from './ColumnHead';
import styles from './sheet.module.css';
import type { Import } from './useImport';

const PAGE = 100;
const LONGEST_CELL = 200;

export interface TableProps<Role extends string, Result> {
  state: Import<Reading<Role, Result>>;
  roles: RoleWords<Role>;
  /** What stands in a row's last cell, for each of its results. */
  show: (result: Result) => ReactNode;
  /** How many of a row's results are shown. */
  most?: number;
  /** Above the table: what all the results come to. */
  summary: ReactNode;
}

type OutcomeProps<Result> = Pick<TableProps<string, Result>, 'show' | 'most'> & { row: ReadRow<Result>; state: Import };

function Outcome<Result>({ row, show, most = PAGE, state }: OutcomeProps<Result>): ReactElement {
  const { status, message, remedy, results } = row;
  if (status === 'fault')
    return (
      <div className={styles.fault}>
        <CircleAlert aria-label="Not read" role="img" />
        <div>
          {message}{' '}
          {remedy && (
            <Button size="small" onClick={() => state.choose(remedy.choices)}>
              {remedy.label}
            </Button>
          )}
        </div>
      </div>
    );
  return (
    <>
      {results.slice(0, most).map((result, index) => (
        <div key={index}>{show(result)}</div>
      ))}
      {results.length > most && <div className="muted">…and {groupDigits(results.length - most)} more</div>}
      <span className="muted">{status === 'waiting' ? 'Waits for your answer' : message}</span>
    </>
  );
}

/** The file's rows, each beside what was made of it. */
export function SheetTable<Role extends string, Result>({
  state,
  roles,
  show,
  most,
  summary,
}: TableProps<Role, Result>): ReactElement {
  const { columns, rows } = state.reading!;
  const [wanted, setView] = useState<'all' | 'read' | 'leftOut' | 'fault'>('all');
  const having = (status: string): ReadRow<Result>[] => rows.filter((row) => row.status === status);
  const groups = { all: rows, read: having('read'), leftOut: having('leftOut'), fault: having('fault') };
  const view = groups[wanted].length > 0 ? wanted : 'all';
  const { shown, pager, turnTo } = usePages(groups[view], 'rows', PAGE);
  const views = [
    { value: 'all', label: 'All rows' },
    { value: 'read', label: `${groupDigits(groups.read.length)} read` },
    { value: 'leftOut', label: `${groupDigits(groups.leftOut.length)} left out` },
    { value: 'fault', label: `${groupDigits(groups.fault.length)} unreadable` },
  ] as const;
  return (
    <div className="source-frame" aria-busy={state.isBusy}>
      <div className="row">
        {summary}
        {groups.fault.length > 0 && (
          <Badge tone="error" role="alert">
            {plural(groups.fault.length, 'row')} cannot be read, and will be missing
          </Badge>
        )}
        <div className={classes('row', styles.views)}>
          {pager}
          {groups.fault.length + groups.leftOut.length > 0 && (
            <Segmented
              label="Rows shown"
              size="small"
              value={view}
              options={views.filter(({ value }) => groups[value].length > 0)}
              onChange={(next) => {
                setView(next);
                turnTo(0);
              }}
            />
          )}
        </div>
      </div>
      {/* A new key, so that each page starts at its top. */}
      <div
        key={`${view} ${shown[0]?.line}`}
        className={classes('source-table', styles.scroller)}
        role="region"
        aria-label="Rows"
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              <th scope="col" className={styles.line}>
                Line
              </th>
              {columns.map((_, index) => (
                <ColumnHead key={index} state={state} index={index} roles={roles} />
              ))}
              <th scope="col" className={styles.result}>
                Result
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row, nth) => (
              <tr key={nth} data-status={row.status}>
                <th scope="row" className={styles.line}>
                  {row.line}
                </th>
                {columns.map(({ role }, index) => {
                  const text = row.cells[index]?.slice(0, LONGEST_CELL);
                  return (
                    <td key={index} data-role={role} data-alone={columns.length === 1 || undefined} title={text}>
                      {text}
                    </td>
                  );
                })}
                <td className={styles.result}>
                  <Outcome row={row} show={show} most={most} state={state} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
