import type { Numbers, Piece, Signal } from '../../signals/types';
import type { TimeScale } from '../../time/timeScale';
import type { Instant } from '../../time/units';

/** The same signal for a design that counts leap seconds where its own does not, or the other way round. */
export function onScale<S extends Signal>(signal: S, own: TimeScale, wanted: TimeScale): S;
export function onScale(signal: Signal, own: TimeScale, wanted: TimeScale): Signal {
  if (own === wanted) return signal;
  const there = (at: Instant): Instant => own.fromUnix(wanted.toUnix(at));
  const back = (at: Instant): Instant => wanted.fromUnix(own.toUnix(at));
  const rhythm: Signal['rhythm'] = (at, longest) => {
    const found = signal.rhythm(there(at), longest);
    return (
      found && {
        ...found,
        until: Math.min(back(Math.min(found.until, own.nextLeapEdge(there(at)))), wanted.nextLeapEdge(at)),
      }
    );
  };
  // Within a leap second, the way there and back does not end where it began.
  const within = (at: Instant, from: Instant, to: Instant): Instant =>
    at <= there(from) ? from : at >= there(to) ? to : back(at);

  function pieceBack({ curve, ...piece }: Piece, from: Instant, to: Instant): Piece {
    const by = back(piece.from) - piece.from;
    const waves = curve.waves.map((wave) => ({ ...wave, origin: wave.origin + by }));
    return {
      from: within(piece.from, from, to),
      to: within(piece.to, from, to),
      curve: { ...curve, origin: curve.origin + by, waves },
    };
  }

  const { density } = signal;
  if (signal.kind === 'event')
    return { kind: 'event', density, rhythm, list: (from, to) => signal.list(there(from), there(to)).map(back) };
  if (signal.kind === 'onOff') {
    const windows = (from: Instant, to: Instant): Instant[] =>
      signal.windows(there(from), there(to)).map((at) => within(at, from, to));
    return { kind: 'onOff', density, rhythm, windows };
  }
  function pieces(from: Instant, to: Instant): Piece[] {
    const found = (signal as Numbers).pieces(there(from), Math.max(there(to), there(from) + 1));
    return found.map((piece, index) => ({ ...pieceBack(piece, from, to), ...(index === found.length - 1 && { to }) }));
  }
  return { kind: 'number', density, rhythm, shape: signal.shape, pieces };
}
