import { CalendarClock } from 'lucide-react';
import { DAY, mod, SECOND } from '../../engine/time/units';
import { scheduleInWords } from '../../engine/words/schedule';
import { ScheduleEditor } from '../inspector/schedule/ScheduleEditor';
import { firstWindow } from './firstWindow';
import type { BlockKind } from './kind';

export const schedule: BlockKind<'schedule'> = {
  icon: CalendarClock,
  group: 'Schedules',
  hint: 'Switches on at a time that repeats',
  create(context) {
    const { clock, span } = context.system;
    const { from, to } = firstWindow(context);
    // It starts with the span, so that it covers every clock change of the design and not only those from here on.
    const startWall = clock.wallAt(span.from);
    const first = clock.resolve(startWall + mod(clock.wallAt(from) - startWall, DAY));
    const trigger = first.kind === 'one' ? Math.min(first.at, from) : from;
    return { triggerDateTime: clock.text(trigger), repetition: 'daily', onTime: (to - from) / SECOND };
  },
  summary: (block, wording) =>
    block.schedule ? scheduleInWords(block.schedule, block.settings.repetition, wording) : 'Never on',
  Editor: ScheduleEditor,
};
