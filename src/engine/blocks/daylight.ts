import * as z from 'zod/mini';
import { polarDays } from '../checks/polarDays';
import { expecting } from '../design/fields';
import { negation } from '../signals/onOff';
import { sunUp, withOffsets } from '../signals/sunUp';
import { crossesDaily, SUN_LEVELS, type SunLevel } from '../time/sun';
import { HOUR, SECOND } from '../time/units';
import { defineBlock } from './define';

export const LONGEST_OFFSET = (6 * HOUR) / SECOND;

function within(limit: number, description: string): z.ZodMiniNumber {
  return expecting(z.number().check(z.gte(-limit), z.lte(limit)), description);
}

const offset = z._default(within(LONGEST_OFFSET, 'a number of seconds, from -21600 to 21600 (6 h either way)'), 0);
const level = expecting(z.enum(Object.keys(SUN_LEVELS) as SunLevel[]), '"sun", "civil", "nautical" or "astronomical"');

export const daylight = defineBlock({
  title: 'Daylight',
  since: 3,
  keys: {
    latitude: within(90, 'degrees from -90 (south) to 90 (north)'),
    longitude: within(180, 'degrees from -180 (west) to 180 (east)'),
    level: z._default(level, 'sun'),
    morningOffset: offset,
    eveningOffset: offset,
  },
  inputs: {},
  outputs: { y: 'onOff', dark: 'onOff' },
  outputLabels: new Map([
    ['y', 'Light'],
    ['dark', 'Dark'],
  ]),
  build(settings, { system: { clock } }) {
    const sun = sunUp(settings, settings.level, clock.scale);
    const [morning, evening] = [settings.morningOffset, settings.eveningOffset].map((by) => Math.round(by) * SECOND);
    const y = withOffsets(sun, morning, evening);
    return {
      outputs: { y, dark: negation(y) },
      redundantPorts: [],
      findings: (range, wording) =>
        crossesDaily(settings, settings.level) ? [] : polarDays({ sun, level: settings.level, clock }, range, wording),
    };
  },
});
