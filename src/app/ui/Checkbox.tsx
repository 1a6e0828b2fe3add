import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { classes } from './classes';

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange' | 'children'> {
  label: ReactNode;
  /** The key in the design file, shown as the tooltip. */
  parameter?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, parameter, onChange, className, ...rest }: CheckboxProps): ReactElement {
  return (
    <label className={classes('checkbox', className)} title={parameter}>
      <input type="checkbox" {...rest} onChange={(event) => onChange(event.target.checked)} />
      <span>{label}</span>
    </label>
  );
}

export function Switch(props: CheckboxProps): ReactElement {
  return <Checkbox role="switch" {...props} />;
}
