import { curveAt, isStraight, type Curve } from '../../signals/curve';
import { holdsFew } from '../../signals/events';
import { scatter } from '../../signals/numbers';
import { appendWindow } from '../../signals/onOff';
import { densityOf, sharedRhythm } from '../../signals/rhythm';
import type { Numbers, OnOff, Piece } from '../../signals/types';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { sameJson } from '../../support/sameJson';
import { SECOND, type Instant } from '../../time/units';

/** A smaller share of the values around it is rounding. */
const ROUNDING = 1e-11;
const PROBES = 5;

/** Two curves are one, or else they meet only in single points. So a few points tell. */
function areAlike(a: Curve, b: Curve, from: Instant, to: Instant, size: number): boolean {
  const alikeAt = (at: Instant): boolean => {
    const [one, other] = [curveAt(a, at), curveAt(b, at)];
    return (
      Object.is(one, other) ||
      Math.abs(one - other) <= ROUNDING * Math.max(size, Math.min(Math.abs(one), Math.abs(other)))
    );
  };
  if (!alikeAt(from)) return false;
  // Lines are followed for a second at least, so that their slopes show in the shortest piece.
  if (isStraight(a) && isStraight(b)) return alikeAt(Math.max(to, from + SECOND));
  return scatter(from, Math.max(to, from + SECOND), PROBES).every(alikeAt);
}

function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((most, { curve }) => Math.max(most, Math.abs(curve.terms[0]), curve.size ?? 0), 0);
}

/** On wherever the two have different values. */
export function changedNumbers(before: Numbers, after: Numbers): OnOff {
  const density = densityOf([before, after]);

  function windows(from: Instant, to: Instant): Instant[] {
    const [old, now] = [before.pieces(from, to), after.pieces(from, to)];
    spend(COST.piece * (old.length + now.length));
    const size = Math.min(sizeOf(old), sizeOf(now));
    const found: Instant[] = [];
    for (let at = from, i = 0, j = 0; at < to;) {
      const end = Math.min(old[i].to, now[j].to);
      if (!areAlike(old[i].curve, now[j].curve, at, end, size)) appendWindow(found, at, end);
      if (old[i].to === end) i++;
      if (now[j].to === end) j++;
      at = end;
    }
    return found;
  }

  return {
    kind: 'onOff',
    density,
    windows,
    rhythm(at, longest) {
      const rhythm = sharedRhythm([before, after], at, longest);
      if (!rhythm?.drifts || rhythm.period === 0) return rhythm;
      // Numbers that drift may part, or one may pass the other. Only where there is too much to list are two periods trusted.
      if (holdsFew({ density }, at, rhythm.until) || !holdsFew({ density }, 0, rhythm.period)) return undefined;
      const [first, second] = [at, at + rhythm.period].map((from) =>
        windows(from, from + rhythm.period).map((edge) => edge - from),
      );
      return sameJson(first, second) ? rhythm : undefined;
    },
  };
}
