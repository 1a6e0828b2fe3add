import { ChartLine } from 'lucide-react';
import { plural } from '../../../engine/support/text';
import { toMicros } from '../../../engine/time/units';
import { durationInWords } from '../../../engine/words/time';
import { quantityInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { ProfileEditor } from './ProfileEditor';

export const profile: BlockKind<'profile'> = {
  icon: ChartLine,
  group: 'Signals',
  hint: 'Plays a curve while its trigger is on',
  create: () => ({
    points: [
      [0, 0],
      [1800, 1],
      [12_600, 1],
      [14_400, 0],
    ],
  }),
  summary({ settings: { points, gain, unit } }) {
    const peak = points.reduce((most, [, value]) => Math.max(most, gain * value), -Infinity);
    if (points.length === 1) return `${quantityInWords(peak, unit)} while triggered`;
    const length = durationInWords(toMicros(points[points.length - 1][0] - points[0][0]));
    return `${plural(points.length, 'point')} over ${length}, peak ${quantityInWords(peak, unit)}`;
  },
  Editor: ProfileEditor,
};
