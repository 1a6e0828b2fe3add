import { BedDouble } from 'lucide-react';
import { dutyInWords } from '../../../engine/words/duty';
import type { BlockKind } from '../../parts/settings/blockKind';
import { DutyEditor, SEVEN_DAYS } from './DutyEditor';

const HOURS = 3600;

export const duty: BlockKind<'duty'> = {
  icon: BedDouble,
  group: 'Logic',
  hint: 'Finds short rests and long hours, for each input by itself',
  // Without a longest stretch, two shifts that touch would pass.
  create: () => ({ shortestOff: 11 * HOURS, longestOn: 13 * HOURS, mostOn: 60 * HOURS, per: SEVEN_DAYS }),
  summary: ({ settings }) => dutyInWords(settings),
  Editor: DutyEditor,
  hasOwnLayout: true,
};
