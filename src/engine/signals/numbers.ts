import { BUDGET, COST } from '../support/budgets';
import { justAfter, SECOND, type Instant } from '../time/units';
import { addCurves, areaUnder, curveAt, line, ZERO_CURVE, type Curve } from './curve';
import { timeOn } from './onOff';
import { densityOf, sharedRhythm, steadyUntil } from './rhythm';
import { shapeOf, shapeOfSum } from './shape';
import { stretches, type Stretch } from './stretches';
import type { Numbers, OnOff, Piece } from './types';
import { spend, withinBudget } from './work';

/** A signal that follows `curves[i]` from `starts[i]` on, and is 0 before the first. */
export function piecewise(starts: readonly Instant[], curves: readonly Curve[]): Numbers {
  const parts = [ZERO_CURVE, ...curves].map((curve, i) => ({
    from: starts[i - 1] ?? -Infinity,
    to: starts[i] ?? Infinity,
    curve,
  }));
  return {
    kind: 'number',
    density: 0,
    shape: shapeOfSum(
      curves.map(({ terms, waves }) => ({
        degree: terms.length - 1,
        frequencies: waves.map(({ frequency }) => Math.abs(frequency)),
      })),
    ),
    pieces: (from, to) =>
      parts
        .map((part) => ({ from: Math.max(from, part.from), to: Math.min(to, part.to), curve: part.curve }))
        .filter((piece) => piece.from < piece.to),
    rhythm(at) {
      const { to, curve } = parts.findLast((part) => part.from <= at)!;
      return curve.waves.length > 0 ? undefined : { until: to, period: 0, drifts: curve.terms.length > 1 };
    },
  };
}

export const ZERO: Numbers = { ...piecewise([], []), rhythm: () => steadyUntil(Infinity) };

/** Zero between the windows, and whatever `fill` adds inside each. */
export function piecesOver(
  windows: readonly Instant[],
  from: Instant,
  to: Instant,
  fill: (pieces: Piece[], start: Instant, end: Instant) => void,
): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0; i <= windows.length; i += 2) {
    const [offFrom, offTo] = [windows[i - 1] ?? from, windows[i] ?? to];
    if (offFrom < offTo) pieces.push({ from: offFrom, to: offTo, curve: ZERO_CURVE });
    if (i < windows.length) fill(pieces, windows[i], windows[i + 1]);
  }
  return pieces;
}

/** 1 while on, 0 while off. */
export function asNumbers(signal: OnOff): Numbers {
  const curve = line(0, 1);
  return {
    kind: 'number',
    density: signal.density,
    rhythm: signal.rhythm,
    pieces: (from, to) =>
      piecesOver(signal.windows(from, to), from, to, (pieces, start, end) =>
        pieces.push({ from: start, to: end, curve }),
      ),
    integral: (from, to) => timeOn(signal, from, to) / SECOND,
  };
}

/** A piece for each stretch in which no input has a corner. */
export function combinedPieces(
  inputs: readonly Numbers[],
  from: Instant,
  to: Instant,
  combine: (curves: Curve[], from: Instant, to: Instant) => Curve,
): Piece[] {
  const cursors = inputs.map((input) => ({ pieces: input.pieces(from, to), index: 0 }));
  const combined: Piece[] = [];
  for (let at = from; at < to;) {
    spend(cursors.length);
    const current = cursors.map((cursor) => cursor.pieces[cursor.index]);
    const end = current.reduce((earliest, piece) => Math.min(earliest, piece.to), to);
    const curves = current.map((piece) => piece.curve);
    combined.push({ from: at, to: end, curve: combine(curves, at, end) });
    for (const cursor of cursors) if (cursor.pieces[cursor.index].to === end) cursor.index++;
    at = end;
  }
  return combined;
}

export function constantOf(value: number): Numbers {
  return piecewise([-Infinity], [line(0, value)]);
}

export function sumOf(inputs: readonly Numbers[], gain: number): Numbers {
  if (inputs.length === 0) return ZERO;
  return {
    kind: 'number',
    density: densityOf(inputs),
    rhythm: (at, longest) => sharedRhythm(inputs, at, longest),
    shape: shapeOfSum(inputs.map(shapeOf)),
    pieces: (from, to) => combinedPieces(inputs, from, to, (curves, at) => addCurves(curves, gain, at)),
    integral: (from, to) => gain * inputs.reduce((sum, input) => sum + integralOf(input, from, to), 0),
  };
}

export function numberAt(signal: Numbers, at: Instant): number {
  // Adding 0 turns a negative zero into a plain one.
  return curveAt(signal.pieces(at, justAfter(at))[0].curve, at) + 0;
}

/** The pieces of a stretch that does not repeat. */
export function piecesOf(signal: Numbers, { kind, from, to }: Stretch): readonly Piece[] {
  if (kind === 'steady') return [{ from, to, curve: signal.pieces(from, justAfter(from))[0].curve }];
  const pieces = signal.pieces(from, to);
  spend(COST.piece * pieces.length);
  return pieces;
}

/** The integral over the range, in value × seconds. */
export function integralOf(signal: Numbers, from: Instant, to: Instant): number {
  if (signal.integral) return signal.integral(from, to);
  let total = 0;
  for (const part of stretches(signal, from, to)) {
    if (part.kind === 'repeat') {
      const first = integralOf(signal, part.from, part.from + part.period);
      const last = part.drifts ? integralOf(signal, part.to - part.period, part.to) : first;
      total += (part.count * (first + last)) / 2;
    } else {
      for (const piece of piecesOf(signal, part)) total += areaUnder(piece.curve, piece.from, piece.to);
    }
  }
  return total;
}

/** Values at rising instants, at a small bounded cost each; NaN where there is not even an estimate. */
export function estimateAt(signal: Numbers, instants: readonly Instant[]): number[] {
  return (
    signal.estimate?.(instants) ??
    instants.map((at) => withinBudget(BUDGET.estimatedValue, () => numberAt(signal, at)) ?? NaN)
  );
}

/** `count` rising instants spread over the range, off any regular grid that a schedule could share. */
export function scatter(from: Instant, to: Instant, count: number): Instant[] {
  const GOLDEN = 0.618033988749895;
  const phase = ((from / SECOND) * GOLDEN) % 1;
  return Array.from({ length: count }, (_, i) =>
    Math.floor(from + ((i + (Math.abs(phase + (i + 1) * GOLDEN) % 1)) / count) * (to - from)),
  );
}
