import * as z from 'zod/mini';
import { dateTime, duration, unit, zone } from '../design/fields';
import { line, ZERO_CURVE } from '../signals/curve';
import { piecewise } from '../signals/numbers';
import { toMicros } from '../time/units';
import { defineBlock, ownClock } from './define';

export const timer = defineBlock({
  title: 'Timer',
  keys: {
    triggerDateTime: dateTime,
    countdownTime: z._default(duration, 3600),
    triggerTimezone: z.optional(zone),
    unit,
  },
  inputs: {},
  outputs: { y: 'number' },
  zoneKey: 'triggerTimezone',
  build({ triggerDateTime, countdownTime, triggerTimezone }, context) {
    const clock = ownClock(triggerTimezone, 'triggerTimezone', context);
    const start = clock && context.place.instant('triggerDateTime', triggerDateTime, clock);
    if (start === undefined) return undefined;
    const end = start + toMicros(countdownTime);
    return { outputs: { y: piecewise([start, end], [line(end, 0, -1), ZERO_CURVE]) }, clock };
  },
});
