import { CalendarClock } from 'lucide-react';
import { firstSchedule } from '../../../engine/edit/schedule/firstWindow';
import { scheduleInWords } from '../../../engine/words/schedule';
import type { BlockKind } from '../../parts/settings/blockKind';
import { ScheduleEditor } from './ScheduleEditor';
import { isSchedule } from '../../../engine/model/eras';

export const schedule: BlockKind<'schedule'> = {
  icon: CalendarClock,
  group: 'Schedules',
  hint: 'Switches on at a time that repeats',
  create: firstSchedule,
  summary: (block, wording) =>
    isSchedule(block) ? scheduleInWords(block.schedule, block.settings.repetition, wording) : 'Never on',
  Editor: ScheduleEditor,
  changing: 'The start, repetition and end',
  hasOwnLayout: true,
};
