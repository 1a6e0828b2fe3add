import { CalendarClock } from 'lucide-react';
import { scheduleInWords } from '../../engine/words/schedule';
import { ScheduleEditor } from '../inspector/schedule/ScheduleEditor';
import { firstSchedule } from './firstWindow';
import type { BlockKind } from './kind';

export const schedule: BlockKind<'schedule'> = {
  icon: CalendarClock,
  group: 'Schedules',
  hint: 'Switches on at a time that repeats',
  create: firstSchedule,
  summary: (block, wording) =>
    block.schedule ? scheduleInWords(block.schedule, block.settings.repetition, wording) : 'Never on',
  Editor: ScheduleEditor,
};
