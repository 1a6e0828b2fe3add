import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { classes } from './classes';
import { useFieldControl } from './Field';

interface SelectProps<T extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: T;
  /** For groups, give `<optgroup>` children instead. */
  options?: readonly { value: T; label: string; disabled?: boolean }[];
  onChange: (value: T) => void;
}

/** Native, so that phones show their own picker. */
export function Select<T extends string>({
  options,
  onChange,
  className,
  children,
  ...rest
}: SelectProps<T>): ReactElement {
  const field = useFieldControl(rest);
  return (
    <span className={classes('select', className)}>
      <select className="input" {...field} {...rest} onChange={(event) => onChange(event.target.value as T)}>
        {options?.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
        {children}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
}
