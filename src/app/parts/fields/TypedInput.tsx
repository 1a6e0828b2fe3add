import { useImperativeHandle, useRef, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { InputError } from '../../../engine/support/errors';
import { sameJson } from '../../../engine/support/sameJson';
import { toFieldText } from '../../../formats/text/typedTime';
import { useWording } from '../../state/stores/useWording';
import { Button, keyOf, messageOf, TextInput } from '../../ui';
import { Cause, Conflict } from './Cause';
import { useTyping } from './useTyping';

export interface InputProps<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  /** As stored: a file may hold anything here. */
  value: unknown;
  /** Called on each keystroke that leaves valid text. It may refuse the value by throwing the cause. */
  onChange: (value: T) => void;
  /** Throws the cause if the value, though readable, is not allowed here. */
  check?: (value: T) => void;
  /** Called when the field is emptied. Without it, an empty field is invalid. */
  onClear?: () => void;
}

/** Picked text meets the same checks, and shows the same causes, as typed text. */
type Pick = (text: string) => void;

interface TypedInputProps<T> extends InputProps<T> {
  /** Reads typed text, or throws the cause. `String` takes anything. */
  parse: (text: string) => T;
  /** The value in words, where that differs from how it is stored. */
  shown?: string;
  grows?: boolean;
  /** A button inside the field, which may type into it. */
  trailing?: (pick: Pick) => ReactNode;
  /** A note under the field, which may do so too. */
  below?: (pick: Pick) => ReactNode;
}

/** Any stored value as a field's text. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/**
 * Invalid text stays in the field with its cause, until it is mended. Escape or undo takes the edit back.
 * Of a value's spellings the typed one is shown: "90 min" stays "90 min" for as long as that is the value.
 */
export function TypedInput<T>({
  value,
  shown = textOf(value),
  parse,
  check,
  onChange,
  onClear,
  trailing,
  below,
  ref,
  ...rest
}: TypedInputProps<T>): ReactElement {
  const wording = useWording();
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => input.current!);
  const [typed, setTyped] = useState<{ text: string; value: T }>();
  /** The field's text while an input method composes in it. It is no edit yet. */
  const [composing, setComposing] = useState<string>();

  const typing = useTyping(typed && sameJson(typed.value, value) ? typed.text : shown, (text, picked) => {
    if (onClear && text.trim() === '') return onClear();
    const parsed = parse(picked ?? text);
    check?.(parsed);
    onChange(parsed);
    setTyped({ text, value: parsed });
  });
  const pick: Pick = (text) => typing.pick(toFieldText(text, wording), text);

  function causeOf(error: unknown): ReactElement {
    const remedy = error instanceof Conflict ? error.remedy : undefined;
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

  /** A button goes with its error, so the focus needs somewhere to go. */
  function andFocus(action: () => void): void {
    action();
    input.current?.focus();
  }

  const error = typing.error === undefined ? undefined : causeOf(typing.error);
  return (
    <>
      <TextInput
        {...rest}
        ref={input}
        value={composing ?? typing.text}
        error={error}
        data-draft={error ? 'invalid' : 'none'}
        trailing={trailing?.(pick)}
        onChange={({ target, nativeEvent }) => {
          const { isComposing, data } = nativeEvent as InputEvent;
          setComposing(isComposing ? target.value : undefined);
          if (!isComposing) typing.type(target.value, data);
        }}
        onCompositionEnd={({ currentTarget }) => {
          setComposing(undefined);
          if (currentTarget.value !== typing.text) typing.type(currentTarget.value);
        }}
        onBlur={(event) => {
          typing.finish();
          rest.onBlur?.(event);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') typing.finish();
          // The browser's own undo would stop at some half-typed text that happens to be valid.
          const isUndo =
            error &&
            (event.ctrlKey || event.metaKey) &&
            !event.shiftKey &&
            keyOf(event.nativeEvent).toUpperCase() === 'Z';
          if (isUndo) event.preventDefault();
          if (isUndo || event.key === 'Escape') typing.cancel();
          rest.onKeyDown?.(event);
        }}
      />
      {below?.(pick)}
    </>
  );
}
