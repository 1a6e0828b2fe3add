import { CalendarRange, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { withEraFrom, withEraMoved, withoutEra } from '../../../engine/edit/changes';
import { erasOf } from '../../../engine/model/eras';
import type { ModelBlock } from '../../../engine/model/model';
import { parseDate } from '../../../engine/time/dateTimeText';
import { eraInWords } from '../../../engine/words/eras';
import { BLOCK_KINDS } from '../../blocks/kinds';
import { DateTimeInput } from '../../parts/fields/DateTimeInput';
import { useForm } from '../../parts/settings/form';
import { ProblemsOf } from '../../parts/settings/Setting';
import { changesIn } from '../../../engine/design/changes';
import { dayInView } from '../../state/stores/dayInView';
import { editEra } from '../../state/stores/editedEra';
import { toastWithUndo } from '../../state/stores/toastWithUndo';
import { Button, Field, IconButton, Segmented, Select } from '../../ui';
import styles from './eras.module.css';

const MOST_SIDE_BY_SIDE = 2;

/** Begins an era on the day in view, or on the next that begins none. It needs the form of the whole block. */
function useAddEra(block: ModelBlock): () => void {
  const form = useForm();
  return () => {
    let day = dayInView(form.clock);
    while (erasOf(block).some(({ era }) => era?.from === day)) day++;
    const { patch, index } = withEraFrom(block, day);
    form.set(patch);
    editEra(block.id, index, true);
  };
}

export function AddFirstChange({ block }: { block: ModelBlock }): ReactElement {
  return (
    <Button
      className={styles.first}
      size="small"
      variant="ghost"
      icon={CalendarRange}
      title="changes"
      onClick={useAddEra(block)}
    >
      Change from a date on…
    </Button>
  );
}

/** Says which era the fields below it edit. */
export function Eras({ block, index, isNew }: { block: ModelBlock; index: number; isNew: boolean }): ReactElement {
  const form = useForm();
  const add = useAddEra(block);
  const eras = erasOf(block).map(({ era }) => era!);
  const options = eras.map((era) => ({ value: String(era.index), label: eraInWords(era) }));
  const choice = { value: String(index), options, onChange: (value: string) => editEra(block.id, Number(value)) };
  const changing = BLOCK_KINDS[block.type!].changing;

  function remove(): void {
    form.set(withoutEra(block, index));
    editEra(block.id, index - 1);
    toastWithUndo('The change is removed.');
  }

  return (
    <section className={styles.eras} aria-label="Changes from a date on">
      <div className={styles.row}>
        {eras.length > MOST_SIDE_BY_SIDE ? (
          <Select aria-label="Dates being edited" {...choice} />
        ) : (
          <Segmented label="Dates being edited" size="small" {...choice} />
        )}
        <IconButton icon={Plus} label="Add another change" onClick={add} />
      </div>
      {index > 0 && (
        <Field key={index} label="Changes on" parameter="changes">
          <DateTimeInput
            isDateOnly
            autoFocus={isNew}
            clock={form.clock}
            value={changesIn(block.raw)[index - 1].from}
            onFocus={(event) => isNew && event.target.select()}
            onChange={(text) => form.set(withEraMoved(block, index, parseDate(text)))}
          />
          <IconButton icon={Trash2} label="Remove this change" onClick={remove} />
        </Field>
      )}
      <ProblemsOf name="changes" />
      <p className="muted">
        {changing} below hold {eraInWords(eras[index], true)}. All else holds throughout.
      </p>
    </section>
  );
}
