import { Timer } from 'lucide-react';
import { readInstant } from '../../engine/time/moment';
import { SECOND, toMicros } from '../../engine/time/units';
import { durationInWords, instantInWords } from '../../engine/words/time';
import { lazily } from '../ui/lazily';
import { firstWindow } from './firstWindow';
import type { BlockKind } from './kind';

export const timer: BlockKind<'timer'> = {
  icon: Timer,
  group: 'Time',
  hint: 'Counts down the seconds from a date and time',
  create(context) {
    const { from, to } = firstWindow(context);
    return { triggerDateTime: context.system.clock.text(from), countdownTime: (to - from) / SECOND };
  },
  summary({ settings, clock }, wording) {
    const length = durationInWords(toMicros(settings.countdownTime));
    const start = clock && instantInWords(clock, readInstant(settings.triggerDateTime, clock), wording);
    return start ? `${length} from ${start}` : `Counts down ${length}`;
  },
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).TimerEditor),
};
