// Signals as rows of (time, values) between which a reader interpolates linearly.
import type { System } from '../../../engine/design/system';
import { curveAt, line, type Curve } from '../../../engine/signals/curve';
import { countEvents, listEvents } from '../../../engine/signals/events';
import { asNumbers, piecesOf } from '../../../engine/signals/numbers';
import { countWindows } from '../../../engine/signals/onOff';
import { lengthHolding, stretches } from '../../../engine/signals/stretches';
import type { Numbers, Piece, Signal } from '../../../engine/signals/types';
import { refuse } from '../../../engine/support/errors';
import { LIMITS } from '../../../engine/support/limits';
import { SECOND, type Instant, type Micros, type Range } from '../../../engine/time/units';
import { mergeInTime } from '../../export/streams';

/** Without a step, these keep a straight line within about 0.1 % of a curve's swing. */
const POINTS_PER_WAVE = 72;
const POINTS_PER_BEND = 16;
const PIECES_AT_ONCE = 1024;
const ROUNDING = 1e-13;

interface Sampling extends Range {
  step?: Micros;
}

interface Corner {
  at: Instant;
  isJump: boolean;
}

export interface TableRows {
  count: number;
  /** Simulation seconds, then a value for each signal. */
  rows(): Generator<number[]>;
  /** The signals that have curves, which rows can only approach. */
  curved: Set<Signal>;
}

function isCurved({ terms, waves }: Curve): boolean {
  return waves.length > 0 || terms.some((term, power) => power > 1 && term !== 0);
}

function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > ROUNDING * Math.max(Math.abs(a), Math.abs(b));
}

/** The time between the rows inside a piece. */
function spacingIn({ from, to, curve }: Piece, step: Micros | undefined): Micros {
  if (!isCurved(curve)) return Infinity;
  const periods = curve.waves.map(({ frequency }) => SECOND / Math.abs(frequency));
  return step ?? Math.max(1, Math.min((to - from) / POINTS_PER_BEND, Math.min(...periods) / POINTS_PER_WAVE));
}

function* numberPieces(signal: Numbers, from: Instant, to: Instant): Generator<Piece> {
  for (const part of stretches(signal, from, to)) {
    const length = part.kind === 'repeat' ? lengthHolding(signal, PIECES_AT_ONCE) : Infinity;
    for (let at = part.from; at < part.to; at += length)
      yield* piecesOf(signal, { ...part, from: at, to: Math.min(part.to, at + length) });
  }
}

/** Events have no length, so they become a staircase that counts them. */
function* allPieces(signal: Signal, { from, to }: Range): Generator<Piece> {
  if (signal.kind !== 'event')
    return yield* numberPieces(signal.kind === 'onOff' ? asNumbers(signal) : signal, from, to);
  const events = listEvents(signal, from, to);
  for (let count = 0; count <= events.length; count++) {
    const piece = { from: events[count - 1] ?? from, to: events[count] ?? to, curve: line(0, count) };
    if (piece.from < piece.to) yield piece;
  }
}

/** Where a signal needs a row, strictly inside the range. */
function* cornersOf(signal: Signal, sampling: Sampling, curved?: Set<Signal>): Generator<Corner> {
  let before: Curve | undefined;
  for (const piece of allPieces(signal, sampling)) {
    const { from, to, curve } = piece;
    if (before) {
      const isJump = differ(curveAt(before, from), curveAt(curve, from));
      const bends = isCurved(before) || isCurved(curve) || differ(before.terms[1] ?? 0, curve.terms[1] ?? 0);
      if (isJump || bends) yield { at: from, isJump };
    }
    before = curve;
    const spacing = spacingIn(piece, sampling.step);
    if (spacing === Infinity) continue;
    curved?.add(signal);
    refuseAboveLimit((to - from) / spacing);
    const origin = sampling.step ? sampling.from : from;
    for (let index = Math.floor((from - origin) / spacing) + 1; ; index++) {
      const at = origin + Math.round(index * spacing);
      if (at >= to) break;
      yield { at, isJump: false };
    }
  }
}

function* sharedCorners(signals: readonly Signal[], sampling: Sampling, curved?: Set<Signal>): Generator<Corner> {
  let pending: Corner | undefined;
  for (const corner of mergeInTime(signals.map((signal) => cornersOf(signal, sampling, curved)))) {
    if (pending && pending.at < corner.at) yield pending;
    if (pending?.at !== corner.at || corner.isJump) pending = corner;
  }
  if (pending) yield pending;
}

function refuseAboveLimit(rows: number): void {
  if (rows <= LIMITS.rows) return;
  const ways = 'Choose a shorter range or fewer blocks, or a longer step for curves.';
  refuse('', `The table would pass the limit of 5 million rows in one export. ${ways}`);
}

function countRows(corners: Iterable<Corner>): number {
  let count = 0;
  for (const { isJump } of corners) refuseAboveLimit((count += isJump ? 2 : 1));
  return count;
}

/** A lower bound that takes no time for a dense signal, so that one is refused at once. */
function fewestRows(signal: Signal, sampling: Sampling): number {
  const { from, to } = sampling;
  if (signal.kind === 'event') return 2 * countEvents(signal, from, to, LIMITS.rows / 2);
  if (signal.kind === 'onOff') return 4 * (countWindows(signal, from, to, LIMITS.rows / 4 + 1) - 1);
  let count = 0;
  for (const part of stretches(signal, from, to)) {
    if (part.kind !== 'repeat') continue;
    const twoPeriods = { ...sampling, from: part.from, to: part.from + 2 * part.period };
    refuseAboveLimit((count += Math.floor(part.count / 2) * countRows(cornersOf(signal, twoPeriods))));
  }
  return count;
}

/** Gives a signal's value at rising instants: just before a jump, or after it. */
function readerOf(signal: Signal, range: Range): (at: Instant, isBefore: boolean) => number {
  const pieces = allPieces(signal, range);
  let piece: Piece = pieces.next().value;
  return (at, isBefore) => {
    while (piece.to < at || (piece.to === at && !isBefore)) piece = pieces.next().value;
    return curveAt(piece.curve, at) + 0;
  };
}

/** A step is the same time twice. Straight pieces are exact; curves are sampled. */
export function tableRows(signals: readonly Signal[], system: System, sampling: Sampling): TableRows {
  for (const signal of signals) refuseAboveLimit(fewestRows(signal, sampling));
  const curved = new Set<Signal>();
  const count = 2 + countRows(sharedCorners(signals, sampling, curved));
  refuseAboveLimit(count);
  return {
    count,
    curved,
    *rows() {
      const readers = signals.map((signal) => readerOf(signal, sampling));
      const row = (at: Instant, isBefore: boolean): number[] => [
        system.toSeconds(at),
        ...readers.map((read) => read(at, isBefore)),
      ];
      yield row(sampling.from, false);
      for (const { at, isJump } of sharedCorners(signals, sampling)) {
        if (isJump) yield row(at, true);
        yield row(at, false);
      }
      yield row(sampling.to, true);
    },
  };
}
