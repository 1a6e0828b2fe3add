import { X } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { spreadEvenly, withCrewAdded, withCrewId, withoutCrew } from '../../../engine/edit/rota/crews';
import { crewName, crewsOf, cycleOf } from '../../../engine/edit/rota/stored';
import { keysIn, withKeys } from '../../../engine/edit/stored/keys';
import { LIMITS } from '../../../engine/support/limits';
import { parseWholeNumber } from '../../../formats/text/numberText';
import { TypedInput, type InputProps } from '../../parts/fields/TypedInput';
import { useForm } from '../../parts/settings/form';
import { ListFooter } from '../../parts/settings/ListFooter';
import { ProblemsOf } from '../../parts/settings/Setting';
import { edit } from '../../state/stores';
import { Button, IconButton } from '../../ui';
import { usePages } from '../../ui/usePages';
import styles from './rota.module.css';

const FURTHEST_OFFSET = 1e6;

export function CrewList({ blockId }: { blockId: string }): ReactElement {
  const form = useForm();
  const addButton = useRef<HTMLButtonElement>(null);
  const [crews, days] = [crewsOf(form.raw), cycleOf(form.raw).length];
  const { shown, first, pager, turnTo } = usePages(crews, 'crews');

  function row(crew: unknown, index: number): ReactElement {
    const set = (key: string, value: unknown): void =>
      form.set({ crews: crews.with(index, withKeys(crew, { [key]: value })) });
    const bind = (key: string): InputProps<unknown> => ({
      'aria-label': `Crew ${index + 1} ${key}`,
      value: keysIn(crew)[key],
      onChange: (value) => set(key, value),
      onClear: () => set(key, undefined),
      ...(form.problems.some((problem) => problem.key === `crews[${index}].${key}`) && { 'aria-invalid': true }),
    });
    return (
      <li key={index}>
        <TypedInput {...bind('name')} className={styles.wide} placeholder={crewName(crew)} parse={String} />
        <TypedInput
          {...bind('offset')}
          className={styles.narrow}
          placeholder="0"
          parse={(text) => parseWholeNumber(text, -FURTHEST_OFFSET, FURTHEST_OFFSET)}
        />
        <TypedInput
          {...bind('id')}
          className={styles.narrow}
          parse={(text) => text.trim()}
          onChange={(id) => edit((design) => withCrewId(design, blockId, index, id))}
          onClear={undefined}
        />
        <IconButton
          icon={X}
          size="small"
          label={`Remove ${crewName(crew)}`}
          disabled={crews.length === 1}
          onClick={() => {
            edit((design) => withoutCrew(design, blockId, index));
            addButton.current?.focus();
          }}
        />
      </li>
    );
  }

  return (
    <div className="field">
      <ul className={styles.entries}>
        <li className={styles.headings} aria-hidden>
          <span className={styles.wide}>Name</span>
          <span className={styles.narrow}>Days later</span>
          <span className={styles.narrow}>Id</span>
        </li>
        {shown.map((crew, at) => row(crew, first + at))}
      </ul>
      <ProblemsOf name="crews" />
      <ListFooter
        adds="crew"
        ref={addButton}

        disabled={crews.length >= LIMITS.crews}
        onClick={() => {
          form.set({ crews: withCrewAdded(crews, days) });
          turnTo(crews.length);
        }}
      >
        {crews.length > 1 && (
          <Button size="small" onClick={() => form.set({ crews: spreadEvenly(crews, days) })}>
            Spread evenly
          </Button>
        )}
        {pager}
      </ListFooter>
    </div>
  );
}
