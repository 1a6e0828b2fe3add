import { useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { InputError } from '../../engine/support/errors';
import { asOneStep } from '../store/designStore';
import { sameJson } from '../store/sameJson';
import { toFieldText } from '../time/typedTime';
import { useWording } from '../time/useWording';
import { Button, messageOf, TextInput } from '../ui';
import { Cause, Conflict } from './Cause';

export interface InputProps<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'ref'> {
  /** As stored: a file may hold anything here. */
  value: unknown;
  onChange: (value: T) => void;
  /** Throws the cause if the value, though readable, is not allowed here. */
  check?: (value: T) => void;
  /** Called when the field is emptied. Without it, an empty field is invalid. */
  onClear?: () => void;
}

interface TypedInputProps<T> extends InputProps<T> {
  parse: (text: string) => T;
  /** The value in words, where that differs from how it is stored. */
  shown?: string;
  /** A button inside the field, which may type into it. */
  trailing?: (type: (text: string) => void) => ReactNode;
}

/** Any stored value as a field's text. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Goes through the element, so that picked text meets the same checks, and shows the same causes, as typed text. */
function typeInto(input: HTMLInputElement, text: string): void {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

let picks = 0;
/** Set only while a pick is being typed. */
let picked: string | undefined;

/** The field shows `shown`; the design gets `text`, in an undo step of its own. */
function pickInto(input: HTMLInputElement, text: string, shown: string): void {
  picked = text;
  asOneStep(`pick ${++picks}`, () => typeInto(input, shown));
  picked = undefined;
}

/** A text field for a value with several spellings. "90 min" stays "90 min" for as long as that is the value. */
export function TypedInput<T>({
  value,
  shown = textOf(value),
  parse,
  check,
  onChange,
  onClear,
  trailing,
  ...rest
}: TypedInputProps<T>): ReactElement {
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [typed, setTyped] = useState<{ text: string; value: T }>();

  const wording = useWording();

  function pick(text: string): void {
    if (input) pickInto(input, text, toFieldText(text, wording));
  }

  function read(text: string): typeof typed {
    if (onClear && text.trim() === '') return undefined;
    const parsed = parse(picked ?? text);
    check?.(parsed);
    return { text, value: parsed };
  }

  function renderError(error: unknown): ReactElement {
    const remedy = error instanceof Conflict ? error.remedy : undefined;
    // The button goes with the error, so the focus needs somewhere to go.
    const andFocus = (action: () => void): void => {
      action();
      input?.focus();
    };
    return (
      <Cause
        message={messageOf(error)}
        suggestions={error instanceof InputError ? error.suggestions : []}
        onPick={(text) => andFocus(() => pick(text))}
      >
        {remedy && (
          <Button size="small" onClick={() => andFocus(remedy.run)}>
            {remedy.label}
          </Button>
        )}
      </Cause>
    );
  }

  return (
    <TextInput
      {...rest}
      ref={setInput}
      value={typed && sameJson(typed.value, value) ? typed.text : shown}
      parse={read}
      onChange={(result) => {
        setTyped(result);
        if (result) onChange(result.value);
        else onClear?.();
      }}
      renderError={renderError}
      trailing={trailing?.(pick)}
    />
  );
}
