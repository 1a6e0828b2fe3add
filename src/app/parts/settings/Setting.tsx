import type { ReactElement, ReactNode } from 'react';
import { Field, Switch } from '../../ui';
import { NumberInput } from '../fields/inputs';
import { textOf } from '../fields/TypedInput';
import { ZoneInput } from '../fields/ZonePicker';
import { bind, problemsAt, useForm } from './form';
import { Problems, ProblemsAlert } from './Problems';

interface SettingProps {
  label: string;
  /** The keys that its controls edit. They are its tooltip, and their problems show below it. */
  keys: readonly string[];
  hint?: ReactNode;
  children: ReactNode;
}

export function Setting({ label, keys, hint, children }: SettingProps): ReactElement {
  const problems = problemsAt(useForm(), keys);
  return (
    <Field
      label={label}
      parameter={keys.join(', ')}
      hint={hint}
      error={problems.length > 0 && <Problems problems={problems} />}
    >
      {children}
    </Field>
  );
}

/** The problems of a key whose controls are not in a `Setting`. */
export function ProblemsOf({ name }: { name: string }): ReactElement {
  return <ProblemsAlert problems={problemsAt(useForm(), [name])} />;
}

interface KeyProps {
  label: string;
  name: string;
}

export function NumberSetting({
  label,
  name,
  fallback,
  hint,
}: KeyProps & { fallback?: number; hint?: string }): ReactElement {
  return (
    <Setting label={label} keys={[name]} hint={hint}>
      <NumberInput {...bind(useForm(), name, fallback)} />
    </Setting>
  );
}

/** The default is stored as no key. */
export function SwitchSetting({
  label,
  name,
  isOn,
  fallback = false,
}: KeyProps & { isOn: boolean; fallback?: boolean }): ReactElement {
  const form = useForm();
  return (
    <div>
      <Switch
        label={label}
        parameter={name}
        checked={isOn}
        onChange={(on) => form.set({ [name]: on === fallback ? undefined : on })}
      />
      <ProblemsOf name={name} />
    </div>
  );
}

/** A block's own zone. */
export function OwnZoneInput({ label, name }: Partial<KeyProps> & { name: string }): ReactElement {
  const form = useForm();
  return (
    <ZoneInput
      aria-label={label}
      title={name}
      className={textOf(form.raw[name]).length > 15 ? 'full-row' : undefined}
      {...(problemsAt(form, [name]).length > 0 && { 'aria-invalid': true })}
      allowSystem
      value={textOf(form.raw[name]).trim() || undefined}
      onChange={(zone) => form.setAndMend({ [name]: zone })}
    />
  );
}
