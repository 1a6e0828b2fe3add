import { CalendarDays } from 'lucide-react';
import { lazily } from '../ui/lazily';
import type { BlockKind } from './kind';

export const simDateTime: BlockKind<'simDateTime'> = {
  icon: CalendarDays,
  group: 'Time',
  hint: 'The year, month, day and time of day as numbers',
  create: () => ({}),
  summary: ({ settings }) => `The clock in ${settings.timezone?.trim() || 'the system’s zone'}`,
  Editor: lazily(async () => (await import('../inspector/simpleEditors')).ClockEditor),
};
