import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { classes } from './classes';
import { FieldError, useFieldControl } from './Field';

interface TextInputProps extends ComponentProps<'input'> {
  /** Why the text is not taken. */
  error?: ReactNode;
  /** A small button inside the field's right end. */
  trailing?: ReactNode;
  /** Long text wraps, and the field grows to show it. Enter still ends the typing. */
  grows?: boolean;
}

/** For browsers that cannot size a field by its content. */
const LETTERS_IN_A_ROW = 36;

export function TextInput({ error, trailing, grows, className, ...rest }: TextInputProps): ReactElement {
  const errorId = useId();
  const field = useFieldControl(rest);
  // A text area takes all that an input is given here.
  const Control = (grows ? 'textarea' : 'input') as 'input';
  return (
    <>
      <div className={classes('text-input', className)}>
        <Control
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          {...field}
          {...rest}
          {...(error && { 'aria-invalid': true, 'aria-describedby': errorId })}
          {...(grows && { rows: Math.ceil(String(rest.value).length / LETTERS_IN_A_ROW) || 1, 'data-grows': true })}
          onKeyDown={(event) => {
            if (grows && event.key === 'Enter') event.preventDefault();
            rest.onKeyDown?.(event);
          }}
          className="input"
        />
        {trailing}
      </div>
      {error && <FieldError id={errorId}>{error}</FieldError>}
    </>
  );
}
