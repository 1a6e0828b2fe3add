import { createContext, use } from 'react';
import type { DesignProblem } from '../../../engine/design/place';
import { InputError } from '../../../engine/support/errors';
import type { Clock } from '../../../engine/time/clock';
import type { InputProps } from '../fields/TypedInput';

export type Patch = Record<string, unknown>;

/** The system or one block, as its fields see it. In a patch, `undefined` removes a key. */
export interface Form {
  /** As stored, so any key may hold anything. */
  raw: Record<string, unknown>;
  problems: readonly DesignProblem[];
  /** The zone of its dates and times. */
  clock: Clock;
  set(patch: Patch): void;
  /** As `set`, for a change of zone: dates and times that it would break are mended in the same step. */
  setAndMend(patch: Patch): void;
  /** As `set`, unless that would cause a fault, which it gives. The model that shows this is the one then drawn. */
  trySet(patch: Patch): DesignProblem | undefined;
  /** What a key is reset to: undefined for one that has a default. */
  freshValue(key: string): unknown;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  return use(FormContext)!;
}

/** "holidays" for "holidays[2].until". */
export function rootOf(key: string): string {
  return key.split(/[.[]/)[0];
}

export function problemsAt({ problems }: Form, keys: readonly string[]): DesignProblem[] {
  return problems.filter((problem) => keys.includes(rootOf(problem.key)));
}

export function setOrRefuse(form: Form, patch: Patch): void {
  const problem = form.trySet(patch);
  if (problem) throw new InputError(problem.message, problem.suggestions);
}

/** The props that tie an input to a key. `fallback` is shown while the key is absent. */
export function bind(form: Form, key: string, fallback?: unknown): InputProps<unknown> {
  return {
    title: key,
    value: form.raw[key] ?? fallback,
    onChange: (value) => setOrRefuse(form, { [key]: value }),
    ...(problemsAt(form, [key]).length > 0 && { 'aria-invalid': true }),
  };
}

/** As `bind`, for a key that goes when its field is emptied. */
export function bindOptional(form: Form, key: string): InputProps<unknown> {
  return { ...bind(form, key), onClear: () => form.set({ [key]: undefined }) };
}
