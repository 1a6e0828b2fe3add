// Works out parameters. What cannot be worked out throws an `InputError` with the cause.
import { LIMITS } from '../../../../engine/support/limits';
import type { Expression, Reference } from '../syntax/tree';
import { CONSTANTS, FUNCTIONS, operate, RECORDS } from './builtIns';
import { givenValue, namesSet, settingsOf, type Member, type Scope, type Settings } from './instance';
import { asBoolean, asNumber, fieldOf, listOf, unknown, type Value } from './values';

export const DEFAULT_ZONE = { name: 'DateTime.Data.Timezones.Europe.CET_CEST' };

/** Counts the parameters that lead to one another and the brackets in each. */
const MOST_DEPTH = 8 * LIMITS.nesting;
const known = new WeakMap<Member, Value>();

function isKnownValue(name: string): boolean {
  return CONSTANTS.has(name) || /^DateTime\.Data\.Timezones\.\w+\.\w+$/.test(name);
}

function spender({ instance, definition }: Scope): (steps: number) => void {
  return (steps) => instance.context.spend(steps, definition.line);
}

function sizeOf(value: Value): number {
  return Array.isArray(value) ? 1 + value.length * (value.length > 0 ? sizeOf(value[0]) : 0) : 1;
}

/** A record may be given whole, or field by field. */
export function valueOf(settings: Settings, depth = 0): Value | undefined {
  if (depth > MOST_DEPTH) unknown('it depends on itself, or on too long a chain of parameters');
  const given = givenValue(settings);
  if (given) return evaluate(given.expression, given.scope, depth + 1);
  const fields = new Map<string, Value>();
  for (const name of namesSet(settings)) {
    const field = valueOf(settingsOf(settings, name), depth + 1);
    if (field !== undefined) fields.set(name, field);
  }
  return fields.size > 0 ? { fields } : undefined;
}

function memberValue(member: Member, path: Reference['path'], scope: Scope, depth: number): Value {
  const [{ subscripts }, ...rest] = path;
  const { instance } = member.scope;
  if (rest.length > 0 && !givenValue(member.settings)) {
    const inner = instance.inside(member)?.member(rest[0].name);
    if (inner) return memberValue(inner, rest, scope, depth + 1);
    const isZone = rest[0].name === 'timezone' && instance.classOf(member) === 'DateTime.DateTimeSystem';
    const value = valueOf(settingsOf(member.settings, rest[0].name), depth + 1) ?? (isZone ? DEFAULT_ZONE : undefined);
    const whole = value ?? unknown(`${member.path}.${rest[0].name} has no value in this file`);
    return pick(whole, rest[0].subscripts, rest.slice(1), scope, depth);
  }
  const value = known.get(member) ?? valueOf(member.settings, depth + 1) ?? unknown(`${member.path} has no value`);
  known.set(member, value);
  // Whoever takes an array goes through it.
  spender(scope)(subscripts.length > 0 ? 1 : sizeOf(value));
  return pick(value, subscripts, rest, scope, depth);
}

function pick(whole: Value, subscripts: Expression[], rest: Reference['path'], scope: Scope, depth: number): Value {
  const indexed = (value: Value, indices: Expression[]): Value =>
    indices.reduce<Value>((array, subscript) => {
      const index = asNumber(evaluate(subscript, scope, depth + 1));
      return (Array.isArray(array) ? array[index - 1] : undefined) ?? unknown(`there is no element ${index}`);
    }, value);
  return rest.reduce((value, step) => indexed(fieldOf(value, step.name), step.subscripts), indexed(whole, subscripts));
}

function referenceValue({ path }: Reference, scope: Scope, depth: number): Value {
  const own = scope.instance.member(path[0].name);
  if (own) return memberValue(own, path, scope, depth);
  const { context } = scope.instance;
  const names = path.map(({ name }) => name);
  if (names.join() === 'time') unknown('it changes with time');
  const found = context.find(names, scope.definition, isKnownValue);
  if ('outside' in found) return CONSTANTS.get(found.outside) ?? { name: found.outside };
  const member = found.rest.length > 0 ? context.plain(found.inFile).member(found.rest[0]) : undefined;
  if (!member) return { name: names.join('.') };
  const steps = found.rest.map((name, index) => ({
    name,
    subscripts: path.at(index - found.rest.length)?.subscripts ?? [],
  }));
  return memberValue(member, steps, scope, depth);
}

function filled(item: Value, counts: number[], scope: Scope): Value {
  if (counts.length > LIMITS.nesting || counts.some((count) => !Number.isInteger(count) || count < 0))
    unknown('an array cannot have that size');
  return counts.reduceRight<Value>((inner, length) => {
    spender(scope)(length * sizeOf(inner));
    return Array.from({ length }, () => inner);
  }, item);
}

function callValue(call: Extract<Expression, { kind: 'call' }>, scope: Scope, of: (part: Expression) => Value): Value {
  const found = scope.instance.context.find(
    call.name,
    scope.definition,
    (name) => RECORDS.has(name) || FUNCTIONS.has(name),
  );
  const name = 'outside' in found ? found.outside : '';
  const fields = RECORDS.get(name);
  if (fields) {
    const given = [...call.positional.map((part, index) => [fields[index], part] as const), ...call.named];
    return { fields: new Map(given.map(([field, part]) => [field, of(part)])) };
  }
  const values = (): Value[] => call.positional.map(of);
  if (name === 'fill' && call.positional.length > 1) {
    const [item, ...counts] = values();
    return filled(item, counts.map(asNumber), scope);
  }
  if (name === 'ones' || name === 'zeros') return filled(Number(name === 'ones'), values().map(asNumber), scope);
  const apply = call.named.size === 0 ? FUNCTIONS.get(name) : undefined;
  return apply ? apply(values()) : unknown(`the call of ${call.name.join('.')} is not worked out here`);
}

function rangeValue(parts: number[], scope: Scope): number[] {
  const [first, step, last] = parts.length === 2 ? [parts[0], 1, parts[1]] : parts;
  const length = Math.max(0, Math.floor(asNumber((last - first) / step) + 1e-9) + 1);
  spender(scope)(length);
  return Array.from({ length }, (_, index) => first + index * step);
}

export function evaluate(expression: Expression, scope: Scope, depth = 0): Value {
  const spend = spender(scope);
  spend(1);
  if (typeof expression !== 'object') return expression;
  if (depth > MOST_DEPTH) unknown('it depends on itself, or on too long a chain of parameters');
  const of = (part: Expression): Value => evaluate(part, scope, depth + 1);
  switch (expression.kind) {
    case 'reference':
      return referenceValue(expression, scope, depth);
    case 'call':
      return callValue(expression, scope, of);
    case 'array':
      return expression.items.map(of);
    case 'matrix':
      return expression.rows.map((row) => row.map((cell) => asNumber(of(cell))));
    case 'range':
      return rangeValue(listOf(asNumber)(expression.parts.map(of)), scope);
    case 'unary':
      if (expression.operator === 'not') return !asBoolean(of(expression.operand));
      return operate(expression.operator, 0, of(expression.operand), spend);
    case 'chain':
      return expression.rest.reduce((a, [operator, b]) => operate(operator, a, of(b), spend), of(expression.first));
    case 'if':
      return of(expression.branches.find(([condition]) => asBoolean(of(condition)))?.[1] ?? expression.otherwise);
    case 'other':
      return unknown(`${expression.what} is not worked out here`);
  }
}
