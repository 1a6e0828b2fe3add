import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { InputError } from '../../../engine/support/errors';
import { CalendarButton } from '../../parts/fields/CalendarButton';
import { useForm } from '../../parts/settings/form';
import { Button, Field, IconButton, TextInput } from '../../ui';

interface AddSpecialDaysProps {
  /** Throws the cause, if it refuses the text. */
  onAdd: (text: string) => void;
  onCancel: () => void;
}

const takeFocus = (input: HTMLInputElement | null): void => input?.focus();

/** Asks for the days. Nothing is added on the way, as "24 Dec" is not yet "24 Dec 2027". */
export function AddSpecialDays({ onAdd, onCancel }: AddSpecialDaysProps): ReactElement {
  const { clock } = useForm();
  const [text, setText] = useState('');
  const [error, setError] = useState<InputError>();

  function add(days: string): void {
    try {
      onAdd(days);
    } catch (refusal) {
      if (!(refusal instanceof InputError)) throw refusal;
      setError(refusal);
    }
  }

  return (
    <Field label="On which days?" hint={!error && 'One or several. Without a year, they hold every year.'}>
      <TextInput
        ref={takeFocus}
        value={text}
        placeholder="Jul–Aug, 24 Dec"
        title="Jul–Aug, 24 and 31 Dec, 4th Thu of Nov, 10 Mar 2027, summer time"
        error={error?.message}
        onChange={({ target }) => {
          setText(target.value);
          setError(undefined);
        }}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          // Or the key would go on to whatever takes the focus.
          event.preventDefault();
          if (event.key === 'Enter') add(text);
          else onCancel();
        }}
        trailing={
          <CalendarButton label="Pick a date" text="" clock={clock} onPick={(date) => add(`${text}, ${date}`)} />
        }
      />
      <Button onClick={() => add(text)}>Add</Button>
      <IconButton icon={X} label="Add none" onClick={onCancel} />
    </Field>
  );
}
