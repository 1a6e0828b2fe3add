import { ToggleGroup } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface SegmentedProps<T extends string> {
  label: string;
  /** Undefined when none of the options applies. */
  value: T | undefined;
  options: readonly { value: T; label: ReactNode; title?: string }[];
  /** Also called for a click on the chosen option. */
  onChange: (value: T) => void;
  size?: 'normal' | 'small';
}

export function Segmented<T extends string>({
  label,
  value,
  options,
  onChange,
  size,
}: SegmentedProps<T>): ReactElement {
  return (
    <ToggleGroup.Root type="single" className="segmented" data-size={size} aria-label={label} value={value ?? ''}>
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          title={option.title}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
