import type { ReactElement } from 'react';
import { Button, FieldGroup } from './index';
import type { Option } from './options';

interface TogglesProps {
  label: string;
  /** The key in the design file, shown as the tooltip. */
  parameter?: string;
  options: readonly Option[];
  chosen: readonly number[];
  onChange: (chosen: number[]) => void;
}

/** Weekdays or months, each on or off. */
export function Toggles({ label, parameter, options, chosen, onChange }: TogglesProps): ReactElement {
  const toggle = (value: number): number[] =>
    chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value].sort((a, b) => a - b);
  return (
    <FieldGroup label={label} parameter={parameter}>
      <div className="toggles" data-count={options.length}>
        {options.map((option) => (
          <Button
            key={option.value}
            size="small"
            title={option.label}
            aria-pressed={chosen.includes(Number(option.value))}
            onClick={() => onChange(toggle(Number(option.value)))}
          >
            {option.label.slice(0, 3)}
          </Button>
        ))}
      </div>
    </FieldGroup>
  );
}
