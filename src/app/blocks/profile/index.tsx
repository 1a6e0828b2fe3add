import { ChartLine } from 'lucide-react';
import { capitalise, plural } from '../../../engine/support/text';
import { toMicros } from '../../../engine/time/units';
import { durationInWords } from '../../../engine/words/time';
import { quantityInWords } from '../../../engine/words/value';
import type { BlockKind } from '../../parts/settings/blockKind';
import { ProfileEditor } from './ProfileEditor';

export const profile: BlockKind<'profile'> = {
  icon: ChartLine,
  group: 'Signals',
  hint: 'Plays a curve from a trigger, or daily or weekly by the clock',
  create: () => ({
    points: [
      [0, 0],
      [1800, 1],
      [12_600, 1],
      [14_400, 0],
    ],
  }),
  summary({ settings: { points, gain, unit, repeats }, sources }) {
    const peak = points.reduce((most, [, value]) => Math.max(most, gain * value), -Infinity);
    if (repeats)
      return `${capitalise(repeats)} curve${sources.length > 0 ? ' while on' : ''}, peak ${quantityInWords(peak, unit)}`;
    if (points.length === 1) return `${quantityInWords(peak, unit)} while triggered`;
    const length = durationInWords(toMicros(points[points.length - 1][0] - points[0][0]));
    return `${plural(points.length, 'point')} over ${length}, peak ${quantityInWords(peak, unit)}`;
  },
  Editor: ProfileEditor,
};
