import { useId, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { classes } from './classes';
import { FieldError, useFieldControl } from './Field';

interface TextInputProps extends ComponentProps<'input'> {
  /** Why the text is not taken. */
  error?: ReactNode;
  /** A small button inside the field's right end. */
  trailing?: ReactNode;
}

export function TextInput({ error, trailing, className, ...rest }: TextInputProps): ReactElement {
  const errorId = useId();
  const field = useFieldControl(rest);
  return (
    <>
      <div className={classes('text-input', className)}>
        <input
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          {...field}
          {...rest}
          {...(error && { 'aria-invalid': true, 'aria-describedby': errorId })}
          className="input"
        />
        {trailing}
      </div>
      {error && <FieldError id={errorId}>{error}</FieldError>}
    </>
  );
}
