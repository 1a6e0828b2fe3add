import { InputError } from '../../../../engine/support/errors';

export interface RecordValue {
  fields: ReadonlyMap<string, Value>;
}

/** Something outside the file, such as one of the library's zones or a choice of an enumeration. */
export interface Named {
  name: string;
}

export type Value = number | string | boolean | Value[] | RecordValue | Named;

/** A value that cannot be worked out. The message completes "…, because". */
export function unknown(cause: string): never {
  throw new InputError(cause);
}

export function asNumber(value: Value | undefined): number {
  return typeof value === 'number' && Number.isFinite(value) ? value : wrongKind(value, 'a number');
}

export function asString(value: Value | undefined): string {
  return typeof value === 'string' ? value : wrongKind(value, 'a string');
}

export function asBoolean(value: Value | undefined): boolean {
  return typeof value === 'boolean' ? value : wrongKind(value, 'true or false');
}

export function listOf<T>(asItem: (value: Value) => T): (value: Value | undefined) => T[] {
  return (value) => (Array.isArray(value) ? value.map(asItem) : wrongKind(value, 'an array'));
}

export function isNamed(value: Value | undefined): value is Named {
  return typeof value === 'object' && 'name' in value;
}

/** The last part of a name such as `Modelica.Blocks.Types.Smoothness.LinearSegments`. */
export function asChoice(value: Value | undefined): string {
  return isNamed(value) ? value.name.split('.').at(-1)! : wrongKind(value, 'a choice');
}

export function fieldOf(value: Value | undefined, name: string): Value {
  const fields = typeof value === 'object' && 'fields' in value ? value.fields : wrongKind(value, 'a record');
  return fields.get(name) ?? unknown(`the record has no ${name}`);
}

function wrongKind(value: Value | undefined, wanted: string): never {
  return unknown(isNamed(value) ? `${value.name.slice(0, 200)} is not defined in this file` : `${wanted} is needed`);
}
