import { isRecord } from './readKeys';

/** "points[2][0]" as its steps. */
export function stepsOf(key: string): (string | number)[] {
  return key
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

/** A copy with a value deep inside replaced. `undefined` removes the list entry or the key. */
export function withValueAt(holder: unknown, [step, ...rest]: (string | number)[], value: unknown): unknown {
  if (step === undefined) return value;
  if (Array.isArray(holder) && typeof step === 'number') {
    const item = withValueAt(holder[step], rest, value);
    return item === undefined ? holder.toSpliced(step, 1) : holder.with(step, item);
  }
  if (!isRecord(holder)) return holder;
  const { [step]: old, ...others } = holder;
  const item = withValueAt(old, rest, value);
  return item === undefined ? others : { ...holder, [step]: item };
}
