import { Sunrise } from 'lucide-react';
import { capitalise } from '../../../engine/support/text';
import { toMicros } from '../../../engine/time/units';
import { cityAt, cityOfZone } from '../../../engine/time/zoneCities';
import { coordinatesInWords, crossingInWords, crossingNames } from '../../../engine/words/daylight';
import type { BlockKind } from '../../parts/settings/blockKind';
import { DaylightEditor } from './DaylightEditor';

export const daylight: BlockKind<'daylight'> = {
  icon: Sunrise,
  group: 'Schedules',
  hint: 'When it is light, and when it is dark, at a place',
  create({ system: { clock, span } }) {
    const { latitude, longitude } = cityOfZone(clock, span.from);
    return { latitude, longitude };
  },
  summary({ settings }) {
    const [morning, evening] = crossingNames(settings.level);
    const from = crossingInWords(morning, toMicros(settings.morningOffset));
    const to = crossingInWords(evening.split(' ').at(-1)!, toMicros(settings.eveningOffset));
    const city = cityAt(settings);
    return capitalise(`${from} to ${to} ${city ? `in ${city.name}` : `at ${coordinatesInWords(settings)}`}`);
  },
  Editor: DaylightEditor,
};
