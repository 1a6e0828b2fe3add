import { SECOND } from '../time/units';
import { line } from './curve';
import { timeOn } from './onOff';
import { sharedRhythm } from './rhythm';
import type { Numbers, OnOff, Piece } from './types';
import { spend } from './work';

/** How many of the inputs are on. Unlike their sum, it costs no more for each edge when there are many. */
export function countOn(inputs: readonly OnOff[]): Numbers {
  return {
    kind: 'number',
    density: inputs.reduce((sum, { density }) => sum + density, 0),
    rhythm: (at, longest) => sharedRhythm(inputs, at, longest),
    integral: (from, to) => inputs.reduce((sum, input) => sum + timeOn(input, from, to), 0) / SECOND,
    pieces(from, to) {
      const steps = new Map([[to, 0]]);
      for (const input of inputs)
        input.windows(from, to).forEach((at, i) => steps.set(at, (steps.get(at) ?? 0) + (i % 2 === 0 ? 1 : -1)));
      spend(steps.size);
      const pieces: Piece[] = [];
      let [start, count] = [from, 0];
      for (const [at, step] of [...steps].sort(([a], [b]) => a - b)) {
        if (step === 0 && at < to) continue;
        if (at > start) pieces.push({ from: start, to: at, curve: line(0, count) });
        [start, count] = [at, count + step];
      }
      return pieces;
    },
  };
}
