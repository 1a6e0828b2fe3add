import * as z from 'zod/mini';
import { expecting, number, unit } from '../design/fields';
import { line } from '../signals/curve';
import { piecewise } from '../signals/numbers';
import { defineBlock } from './define';

const time = expecting(z.number().check(z.gte(-1e11), z.lte(1e11)), 'simulation seconds, between -1e11 and 1e11');

export const sine = defineBlock({
  title: 'Sine',
  keys: {
    amplitude: z._default(number, 1),
    f: number,
    offset: z._default(number, 0),
    startTime: z._default(time, 0),
    unit,
  },
  inputs: {},
  outputs: { y: 'number' },
  build({ amplitude, f, offset, startTime }, { system }) {
    const origin = system.toInstant(startTime);
    const level = line(origin, offset);
    const swinging = { ...level, waves: [{ frequency: f, origin, sin: amplitude, cos: 0 }] };
    return { outputs: { y: piecewise([-Infinity, origin], [level, swinging]) } };
  },
});
