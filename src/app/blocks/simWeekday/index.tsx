import { CalendarRange } from 'lucide-react';
import type { BlockKind } from '../../parts/settings/blockKind';
import { UnitSetting } from '../../parts/settings/UnitSetting';

export const simWeekday: BlockKind<'simWeekday'> = {
  icon: CalendarRange,
  group: 'Time',
  hint: 'The day of the week as a number',
  summary: () => '0 is Sunday; negative on holidays',
  Editor: () => <UnitSetting />,
};
