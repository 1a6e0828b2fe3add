import { unit } from '../design/fields';
import { dayOfWeekField } from '../signals/clockFields';
import { defineBlock } from './define';

export const simWeekday = defineBlock({
  title: 'Weekday',
  keys: { unit },
  inputs: {},
  outputs: { y: 'number' },
  outputAliases: { dayOfWeek: 'y' },
  build: (_, { system }) => ({ outputs: { y: dayOfWeekField(system.clock, system.holidays) }, usesHolidays: true }),
});
