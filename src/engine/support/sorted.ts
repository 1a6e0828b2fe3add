/** The index of the first value that is not below `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, from = 0): number {
  let low = from;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the last value that is not above `value`, or -1. */
export function lastAtOrBefore(sorted: ArrayLike<number>, value: number): number {
  const index = lowerBound(sorted, value);
  return sorted[index] === value ? index : index - 1;
}

export function sortedSet(values: Iterable<number>): number[] {
  if (Array.isArray(values) && values.every((value, i) => i === 0 || values[i - 1] < value)) return [...values];
  const result: number[] = [];
  for (const value of Float64Array.from(values).sort()) if (value !== result[result.length - 1]) result.push(value);
  return result;
}

/** The values in `[from, to)`. */
export function sliceRange(sorted: readonly number[], from: number, to: number): number[] {
  return sorted.slice(lowerBound(sorted, from), lowerBound(sorted, to));
}
