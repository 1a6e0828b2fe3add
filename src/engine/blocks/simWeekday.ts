import { dayOfWeekField } from '../signals/clockFields';
import { defineBlock } from './define';

export const simWeekday = defineBlock({
  title: 'Weekday',
  keys: {},
  inputs: {},
  outputs: { y: 'number' },
  build: (_, { system }) => ({ outputs: { y: dayOfWeekField(system.clock, system.holidays) }, usesHolidays: true }),
});
