import type { Numbers, Shape } from './types';

const STEPS: Shape = { degree: 0, frequencies: [] };
export const RAMPS: Shape = { degree: 1, frequencies: [] };

export function shapeOf({ shape }: Numbers): Shape {
  return shape ?? STEPS;
}

export function shapeOfSum(shapes: readonly Shape[]): Shape {
  return {
    degree: shapes.reduce((most, { degree }) => Math.max(most, degree), 0),
    frequencies: [...new Set(shapes.flatMap(({ frequencies }) => frequencies))],
  };
}

export function shapeOfProduct(a: Shape, b: Shape): Shape {
  const sidebands = a.frequencies.flatMap((f) => b.frequencies.flatMap((g) => [f + g, Math.abs(f - g)]));
  // Rounded, so that a frequency reached in two ways counts once.
  const all = [...a.frequencies, ...b.frequencies, ...sidebands].map((f) => Number(f.toPrecision(12)));
  return { degree: a.degree + b.degree, frequencies: [...new Set(all)].filter((f) => f > 0) };
}
