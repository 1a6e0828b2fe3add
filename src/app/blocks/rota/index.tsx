import { Users } from 'lucide-react';
import { KNOWN_PATTERNS } from '../../../engine/edit/rota/patterns';
import { formatDate } from '../../../engine/time/dateTimeText';
import { rotaInWords } from '../../../engine/words/rota';
import type { BlockKind } from '../../parts/settings/blockKind';
import { RotaEditor } from './RotaEditor';

export const rota: BlockKind<'rota'> = {
  icon: Users,
  group: 'Schedules',
  hint: 'Crews on a cycle of shifts',
  create: ({ system: { clock, span } }) => ({
    startDate: formatDate(clock.dayAt(span.from)),
    ...KNOWN_PATTERNS.twoTwoFour.settings,
  }),
  summary: ({ settings }) => rotaInWords(settings),
  changing: 'The shifts and their cycle',
  Editor: RotaEditor,
  hasOwnLayout: true,
};
