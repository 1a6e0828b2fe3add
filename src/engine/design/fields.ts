import * as z from 'zod/mini';

/** Says what a value must be. The words finish "must be …" in messages, and go into the JSON Schema. */
export function expecting<T extends z.ZodMiniType>(schema: T, description: string): T {
  z.globalRegistry.add(schema, { description });
  return schema;
}

const additions = new WeakMap<z.core.$ZodType, { version: number; isNew?: (value: unknown) => boolean }[]>();

/** Marks what a version added: a key's whole schema, a branch of a union, or those of its values that pass `isNew`. */
export function since<T extends z.ZodMiniType>(version: number, schema: T, isNew?: (value: unknown) => boolean): T {
  additions.set(schema, [...(additions.get(schema) ?? []), { version, isNew }]);
  return schema;
}

/** The version that added this schema, or this value of it. */
export function versionOf(schema: z.core.$ZodType, value?: unknown): number {
  let latest = 1;
  for (const { version, isNew } of additions.get(schema) ?? [])
    if (!isNew || (value !== undefined && isNew(value))) latest = Math.max(latest, version);
  return latest;
}

const spellings = new WeakMap<z.core.$ZodType, (value: unknown) => unknown>();

/** Gives a union other spellings, which `respell` turns into its own forms before they are read. */
export function withSpellings<T extends z.ZodMiniType>(schema: T, respell: (value: unknown) => unknown): T {
  spellings.set(schema, respell);
  return schema;
}

export function respelt(schema: z.core.$ZodType, value: unknown): unknown {
  return spellings.get(schema)?.(value) ?? value;
}

export const text = expecting(z.string(), 'text');
export const flag = expecting(z.boolean(), 'true or false');
/** No sum or integral of numbers up to this overflows. */
export const LARGEST = 1e100;
export const number = expecting(z.number().check(z.gte(-LARGEST), z.lte(LARGEST)), 'a number between -1e100 and 1e100');
export const duration = expecting(z.number().check(z.gte(0), z.lte(1e11)), 'a number of seconds, from 0 to 1e11');
export const dateTime = expecting(z.string(), 'date-time text, such as "2026-03-29T08:00"');
export const zone = expecting(z.string(), 'a time zone, such as "Europe/Berlin"');
/** A label for a block's numbers. Nothing is converted. */
export const unit = since(2, z.optional(expecting(z.string(), 'a label, such as "kW"')));
export const position = expecting(z.object({ x: number, y: number }), 'a position, {"x": …, "y": …}');

const date = expecting(z.string(), 'a date, such as "2026-12-25"');
const dateRange = z.object({ date, until: z.optional(date), name: z.optional(text) });

export const dateList = expecting(
  z.array(expecting(z.union([date, dateRange]), 'a date, or {"date": …, "until": …, "name": …}')),
  'a list of dates',
);

export type Keys = Record<string, z.ZodMiniType>;
export type Settings<K extends Keys> = { [Key in keyof K]: z.output<K[Key]> };
