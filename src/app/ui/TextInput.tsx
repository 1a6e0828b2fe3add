import { useId, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { asOneStep, takeBackStep } from '../store/designStore';
import { attempt } from '../time/attempt';
import { classes } from './classes';
import { FieldError, useFieldControl } from './Field';
import { messageOf } from './messageOf';

interface TextInputProps<T> extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  /** The stored value, as text. */
  value: string;
  /** Reads typed text, or throws an error that gives the cause. Pass `String` to accept anything. */
  parse: (text: string) => T;
  /** Called on each keystroke that leaves valid text. The design edits of one visit make one undo step. */
  onChange: (value: T) => void;
  /** Shows more than the message of what `parse` threw, such as buttons that mend the text. */
  renderError?: (error: unknown, retype: (text: string) => void) => ReactNode;
  /** A small button inside the field's right end. */
  trailing?: ReactNode;
}

interface Draft {
  text: string;
  error?: unknown;
  /** The stored value that this text led to; unknown until the next render. */
  stored?: string;
}

function differsByOneKey(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return long.length === short.length + 1 && short.slice(same) === long.slice(same + 1);
}

/**
 * Follows typing. Invalid text stays in the field with its cause, until it is mended. Escape takes the edit back.
 * Leaving invalid text drops what was valid only on the way there: "4x" must not leave 4 seconds behind.
 */
export function TextInput<T>({
  value,
  parse,
  onChange,
  renderError,
  trailing,
  className,
  ...rest
}: TextInputProps<T>): ReactElement {
  const id = useId();
  const [visit, setVisit] = useState(0);
  const field = useFieldControl(rest);
  const [draft, setDraft] = useState<Draft>();
  const invalid = draft?.error !== undefined;
  const step = `${id}-${visit}`;
  /** The last valid text of this visit that was not just on the way to other text, and whether the value has left it. */
  const [meant, setMeant] = useState<{ text: string; isFromBefore: boolean; isLeft: boolean }>();

  // A change from elsewhere (undo, a drag on the timeline) wins over what was typed.
  if (draft && draft.stored !== value) setDraft(draft.stored === undefined ? { ...draft, stored: value } : undefined);

  function type(text: string): void {
    const shown = draft?.text ?? value;
    const carriesOn = differsByOneKey(shown, text);
    let before = meant ?? { text: value, isFromBefore: true, isLeft: false };
    if (!carriesOn && !invalid && before.isLeft) before = { text: shown, isFromBefore: false, isLeft: false };
    setMeant(before);
    let parsed: T;
    try {
      parsed = parse(text);
    } catch (error) {
      setDraft({ text, error });
      return;
    }
    setDraft({ text });
    asOneStep(step, () => onChange(parsed));
    const isKeystroke = carriesOn || text.length <= 1;
    setMeant(isKeystroke ? { ...before, isLeft: true } : { text, isFromBefore: false, isLeft: false });
  }

  function goBackToMeant(): void {
    const { text, isFromBefore, isLeft } = meant ?? {};
    if (!isLeft || !draft) return;
    setDraft({ ...draft, stored: undefined });
    if (isFromBefore && takeBackStep(step)) return;
    attempt(() => asOneStep(step, () => onChange(parse(text!))));
  }

  function finish(): void {
    setVisit(visit + 1);
    if (invalid) goBackToMeant();
    else setDraft(undefined);
    setMeant(undefined);
  }

  return (
    <>
      <div className={classes('text-input', className)}>
        <input
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          {...field}
          {...rest}
          {...(invalid && { 'aria-invalid': true, 'aria-describedby': id })}
          className="input"
          data-draft={invalid ? 'invalid' : 'none'}
          value={draft?.text ?? value}
          onChange={(event) => type(event.target.value)}
          onBlur={(event) => {
            finish();
            rest.onBlur?.(event);
          }}
          onKeyDown={(event) => {
            if (event.key === 'Enter') finish();
            if (event.key === 'Escape') {
              takeBackStep(step);
              setMeant(undefined);
              setDraft(undefined);
            }
            rest.onKeyDown?.(event);
          }}
        />
        {trailing}
      </div>
      {invalid && <FieldError id={id}>{renderError?.(draft.error, type) ?? messageOf(draft.error)}</FieldError>}
    </>
  );
}
