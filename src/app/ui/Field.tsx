import { createContext, use, useId, type AriaAttributes, type ReactElement, type ReactNode } from 'react';

const FieldContext = createContext<{ id: string; describedBy?: string; invalid: boolean } | undefined>(undefined);

interface FieldProps {
  label: ReactNode;
  /** The key in the design file, shown as the label's tooltip. */
  parameter?: string;
  hint?: ReactNode;
  error?: ReactNode;
  /** Several controls sit side by side. The label names the one that has no `aria-label` of its own. */
  children: ReactNode;
}

export function Field({ label, parameter, hint, error, children }: FieldProps): ReactElement {
  const id = useId();
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label className="field-label" htmlFor={id} title={parameter}>
        {label}
      </label>
      <div className="field-controls">
        <FieldContext value={{ id, describedBy: noteId, invalid: Boolean(error) }}>{children}</FieldContext>
      </div>
      {error ? (
        <FieldError id={noteId}>{error}</FieldError>
      ) : (
        hint && (
          <div id={noteId} className="field-hint">
            {hint}
          </div>
        )
      )}
    </div>
  );
}

interface FieldGroupProps extends Pick<FieldProps, 'label' | 'parameter' | 'children'> {
  /** For screen readers, where the label is no name. */
  name?: string;
}

/** A label over a list, or over controls that have names of their own. */
export function FieldGroup({ label, name = String(label), parameter, children }: FieldGroupProps): ReactElement {
  return (
    <div className="field" role="group" aria-label={name}>
      <span className="field-label" title={parameter}>
        {label}
      </span>
      {children}
    </div>
  );
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactElement {
  return (
    <div id={id} className="field-error" role="alert">
      {children}
    </div>
  );
}

/** The attributes that tie a control to the Field around it. */
export function useFieldControl(own: AriaAttributes = {}): AriaAttributes & { id?: string } {
  const field = use(FieldContext);
  if (!field || own['aria-label']) return {};
  return { id: field.id, 'aria-describedby': field.describedBy, 'aria-invalid': field.invalid || undefined };
}
