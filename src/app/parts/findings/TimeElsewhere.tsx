import type { ReactNode } from 'react';
import type { Finding } from '../../../engine/design/finding';
import { shortZoneName } from '../../../engine/words/shortZoneName';
import { instantInWords } from '../../../engine/words/time';
import { useModel } from '../../state/results';
import { useAxisClock, useAxisZone } from '../../state/results/useAxisClock';
import { useWording } from '../../state/stores/useWording';

/** A finding speaks of its block's own clock, so its place is also given on the globe's. */
export function TimeElsewhere({ finding: { at, block = '' } }: { finding: Finding }): ReactNode {
  const [zone, clock, wording] = [useAxisZone(), useAxisClock(), useWording()];
  const isOwn = useModel(({ blockById }) => blockById.get(block)?.clock?.zone === clock.zone);
  if (zone === undefined || at === undefined || isOwn) return null;
  return ` In ${shortZoneName(clock)}: ${instantInWords(clock, at, wording)}.`;
}
