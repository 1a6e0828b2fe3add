import { CalendarClock } from 'lucide-react';
import { firstSchedule } from '../../../engine/edit/schedule/firstWindow';
import { scheduleInWords } from '../../../engine/words/schedule';
import type { BlockKind } from '../../parts/settings/blockKind';
import { ScheduleEditor } from './ScheduleEditor';

export const schedule: BlockKind<'schedule'> = {
  icon: CalendarClock,
  group: 'Schedules',
  hint: 'Switches on at a time that repeats',
  create: firstSchedule,
  summary: (block, wording) =>
    block.schedule ? scheduleInWords(block.schedule, block.settings.repetition, wording) : 'Never on',
  Editor: ScheduleEditor,
  hasOwnLayout: true,
};
