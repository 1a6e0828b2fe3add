import { CalendarDays } from 'lucide-react';
import { lazy } from 'react';
import type { BlockKind } from './kind';

export const simDateTime: BlockKind<'simDateTime'> = {
  icon: CalendarDays,
  group: 'Time',
  hint: 'The year, month, day and time of day as numbers',
  create: () => ({}),
  summary: ({ settings }) => `The clock in ${settings.timezone?.trim() || 'the system’s zone'}`,
  Editor: lazy(async () => ({ default: (await import('../inspector/simpleEditors')).ClockEditor })),
};
