import { LIMITS, refuseTooManyRows } from '../support/limits';
import { justAfter, justBefore, type Instant, type Micros } from '../time/units';
import { countEvents, holdsFew } from './events';
import { densityOf, sharedRhythm, steadyUntil } from './rhythm';
import { stretches } from './stretches';
import type { Events, OnOff } from './types';

export const OFF: OnOff = { kind: 'onOff', density: 0, windows: () => [], rhythm: () => steadyUntil(Infinity) };

/** Adds a window that starts no earlier than the last one, merging the two if they touch. */
export function appendWindow(windows: Instant[], start: Instant, end: Instant): void {
  if (end <= start) return;
  const last = windows.length - 1;
  if (last < 0 || start > windows[last]) windows.push(start, end);
  else if (end > windows[last]) windows[last] = end;
}

export function isOn(signal: OnOff, at: Instant): boolean {
  return signal.windows(at, justAfter(at)).length > 0;
}

function complement(windows: readonly Instant[], from: Instant, to: Instant): Instant[] {
  const gaps: Instant[] = [];
  for (let i = 0; i <= windows.length; i += 2) appendWindow(gaps, windows[i - 1] ?? from, windows[i] ?? to);
  return gaps;
}

function intersection(a: readonly Instant[], b: readonly Instant[]): Instant[] {
  const both: Instant[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    appendWindow(both, Math.max(a[i], b[j]), Math.min(a[i + 1], b[j + 1]));
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return both;
}

export function negation(input: OnOff): OnOff {
  return { ...input, windows: (from, to) => complement(input.windows(from, to), from, to) };
}

export function allOf(inputs: readonly OnOff[]): OnOff {
  if (inputs.length === 0) return OFF;
  // The sparse inputs come first: where one of them is off, the dense ones are not read at all.
  const [sparsest, ...others] = inputs.toSorted((a, b) => a.density - b.density);
  return {
    kind: 'onOff',
    density: densityOf(inputs),
    windows: (from, to) =>
      others.reduce(
        (windows, input) => (windows.length > 0 ? intersection(windows, input.windows(from, to)) : windows),
        sparsest.windows(from, to),
      ),
    rhythm(at, longest) {
      let offUntil = at;
      for (const input of inputs) {
        const rhythm = input.rhythm(at, longest);
        if (rhythm?.period === 0 && rhythm.until > offUntil && !isOn(input, at)) offUntil = rhythm.until;
      }
      return offUntil > at ? steadyUntil(offUntil) : sharedRhythm(inputs, at, longest);
    },
  };
}

export function anyOf(inputs: readonly OnOff[]): OnOff {
  return inputs.length === 0 ? OFF : negation(allOf(inputs.map(negation)));
}

/** The instants strictly after `origin` at which the signal turns on. */
export function risesOf(input: OnOff, origin: Instant): Events {
  const first = justAfter(origin);
  return {
    kind: 'event',
    density: input.density,
    list(from, to) {
      const start = Math.max(from, first);
      return start < to ? input.windows(justBefore(start), to).filter((at, i) => i % 2 === 0 && at >= start) : [];
    },
    rhythm: (at, longest) => (at < first ? steadyUntil(first) : input.rhythm(justBefore(at), longest)),
  };
}

export function totalLength(windows: readonly Instant[]): Micros {
  let total = 0;
  for (let i = 0; i < windows.length; i += 2) total += windows[i + 1] - windows[i];
  return total;
}

export function timeOn(signal: OnOff, from: Instant, to: Instant): Micros {
  let total = 0;
  for (const part of stretches(signal, from, to)) {
    if (part.kind === 'plain') total += totalLength(signal.windows(part.from, part.to));
    else if (part.kind === 'repeat') total += part.count * timeOn(signal, part.from, part.from + part.period);
    else if (isOn(signal, part.from)) total += part.to - part.from;
  }
  return total;
}

/** The number of windows that touch the range. Counting stops once it has passed `enough`. */
export function countWindows(signal: OnOff, from: Instant, to: Instant, enough = Infinity): number {
  return from < to ? Number(isOn(signal, from)) + countEvents(risesOf(signal, from), from, to, enough) : 0;
}

function appendShifted(found: Instant[], windows: readonly Instant[], shift: Micros): void {
  for (let i = 0; i < windows.length; i += 2) appendWindow(found, windows[i] + shift, windows[i + 1] + shift);
}

function collectWindows(signal: OnOff, from: Instant, to: Instant): Instant[] {
  const found: Instant[] = [];
  for (const part of stretches(signal, from, to)) {
    if (part.kind === 'plain') {
      appendShifted(found, signal.windows(part.from, part.to), 0);
    } else if (part.kind === 'steady') {
      if (isOn(signal, part.from)) appendWindow(found, part.from, part.to);
    } else {
      const once = collectWindows(signal, part.from, part.from + part.period);
      if (totalLength(once) === part.period) appendWindow(found, part.from, part.to);
      else
        for (let turn = 0; turn < part.count && once.length > 0; turn++) appendShifted(found, once, turn * part.period);
    }
  }
  return found;
}

/** Starts and ends of every window in a range of any length, cut to it. Refuses more than the limit of rows. */
export function listWindows(signal: OnOff, from: Instant, to: Instant): readonly Instant[] {
  if (from >= to) return [];
  if (holdsFew(signal, from, to)) return signal.windows(from, to);
  refuseTooManyRows(countWindows(signal, from, to, LIMITS.rows));
  return collectWindows(signal, from, to);
}
