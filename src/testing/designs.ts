import fc from 'fast-check';
import { compileStrictly } from '../engine/model/compile';

/** Property tests are seeded. SEED and RUNS widen a search by hand. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 2026),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

/** A design in Berlin that spans 2026. Wires are written `'from > to.port'`. */
export function designOf(blocks, system = {}, wires = []) {
  return {
    format: 'schedule-designer',
    version: 1,
    system: { startDateTime: '2026-01-01', timezone: 'Europe/Berlin', ...system },
    blocks: blocks.map((block) => ({ id: 's', type: 'schedule', ...block })),
    connections: wires.map((wire) => ({ from: wire.split(' > ')[0], to: wire.split(' > ')[1] })),
  };
}

export const version2 = (...parts) => ({ ...designOf(...parts), version: 2 });

export const version3 = (...parts) => ({ ...designOf(...parts), version: 3 });

export const modelOf = (...parts) => compileStrictly(designOf(...parts));

/** Text made by splicing a grammar's own words into valid samples, which reaches deeper than random characters. */
export function mutations(samples, words) {
  const splice = fc.tuple(
    fc.nat(200),
    fc.nat(4),
    fc.oneof(fc.constantFrom('', ...words), fc.string({ maxLength: 3, unit: 'binary' })),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(splice, { maxLength: 3 }))
    .map(([sample, splices]) =>
      splices.reduce(
        (text, [place, cut, word]) =>
          text.slice(0, place % (text.length + 1)) + word + text.slice((place % (text.length + 1)) + cut),
        sample,
      ),
    );
}
