import type { ReactElement } from 'react';
import { FIRST_YEAR, LAST_YEAR } from '../../../engine/time/units';
import { TypedInput } from './TypedInput';
import styles from './yearInput.module.css';

function parseYear(text: string): number {
  const year = Number(text);
  if (Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR) return year;
  throw new Error(`Type a year from ${FIRST_YEAR} to ${LAST_YEAR}.`);
}

interface YearInputProps {
  label: string;
  value: number;
  onChange: (year: number) => void;
}

export function YearInput({ label, value, onChange }: YearInputProps): ReactElement {
  return (
    <TypedInput
      className={styles.year}
      aria-label={label}
      inputMode="numeric"
      value={String(value)}
      parse={parseYear}
      onChange={onChange}
    />
  );
}
