import { CalendarRange } from 'lucide-react';
import { hoursInWords } from '../../../engine/words/hours';
import type { BlockKind } from '../../parts/settings/blockKind';
import { HoursEditor } from './HoursEditor';

export const hours: BlockKind<'hours'> = {
  icon: CalendarRange,
  group: 'Schedules',
  hint: 'Opening hours, setpoints or a tariff, by the day of the week',
  create: ({ system }) => ({ periods: [{ days: [...system.workdays], from: '08:00', to: '18:00' }] }),
  summary: ({ settings }, wording) => hoursInWords(settings, wording),
  changing: 'The weekly hours and their values',
  Editor: HoursEditor,
  hasOwnLayout: true,
};
