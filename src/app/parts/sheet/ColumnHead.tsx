import { ListFilter } from 'lucide-react';
import type { ReactElement } from 'react';
import { groupDigits } from '../../../engine/support/text';
import type { Column } from '../../../formats/table/read/sheet/reading';
import { Button, Checkbox, Popover, Select } from '../../ui';
import styles from './sheet.module.css';
import type { Import } from './useImport';

/** `isSole` marks a role that only one column can have. */
export type RoleWords<Role extends string> = Record<Role, { label: string; isSole?: boolean }>;

interface HeadProps {
  state: Import;
  index: number;
  roles: RoleWords<string>;
}

function Filter({
  state,
  index,
  name,
  values,
}: Omit<HeadProps, 'roles'> & { name: string; values: NonNullable<Column['values']> }): ReactElement {
  // From the choices, so that a tick does not wait for the reading.
  const kept = state.choices.kept?.[index + 1] ?? values.map(({ value }) => value);
  const keep = (next: string[]): void => state.choose({ kept: { [index + 1]: next } });
  const count = values.filter(({ value }) => kept.includes(value)).length;
  return (
    <Popover
      label={`Values of ${name}`}
      className={styles.values}
      trigger={
        <Button size="small" icon={ListFilter} aria-label={`Keep ${count} of ${values.length} values of ${name}`}>
          {count} of {values.length}
        </Button>
      }
    >
      <div className="row">
        <strong>Keep rows with</strong>
        <Button size="small" variant="ghost" onClick={() => keep(count > 0 ? [] : values.map(({ value }) => value))}>
          {count > 0 ? 'Untick all' : 'Tick all'}
        </Button>
      </div>
      {values.map(({ value, count: rows }) => (
        <Checkbox
          key={value}
          checked={kept.includes(value)}
          onChange={(isKept) => keep(isKept ? [...kept, value] : kept.filter((other) => other !== value))}
          label={
            <>
              {value || '(empty)'} <span className="muted">{groupDigits(rows)}</span>
            </>
          }
        />
      ))}
    </Popover>
  );
}

function bringIntoView(head: HTMLElement | null): void {
  head?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

export function ColumnHead({ state, index, roles }: HeadProps): ReactElement {
  const { columns, questions } = state.reading!;
  const isAsked = questions[0]?.column === index;
  const { title, role, values, offered = Object.keys(roles) } = columns[index];
  const name = title || `Column ${index + 1}`;

  function setRole(next: string): void {
    const ousted = roles[next].isSole
      ? columns.flatMap((other, at) => (other.role === next ? [[at + 1, 'ignore']] : []))
      : [];
    state.choose({ roles: { ...Object.fromEntries(ousted), [index + 1]: next } });
  }

  return (
    <th scope="col" data-role={role} data-asked={isAsked || undefined} ref={isAsked ? bringIntoView : undefined}>
      <div className="truncate" title={name}>
        {name}
      </div>
      <div className={styles.role}>
        <Select
          aria-label={`Role of ${name}`}
          value={offered.find((other) => other === state.choices.roles?.[index + 1]) ?? role}
          disabled={offered.length === 0}
          options={(offered.length > 0 ? offered : [role]).map((value) => ({ value, label: roles[value].label }))}
          onChange={setRole}
        />
        {values && <Filter state={state} index={index} name={name} values={values} />}
      </div>
    </th>
  );
}
