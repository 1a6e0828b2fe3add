import * as z from 'zod/mini';
import { unit, zone } from '../design/fields';
import {
  dateField,
  dayOfWeekField,
  holidayField,
  hoursField,
  minutesField,
  secondsField,
} from '../signals/clockFields';
import { defineBlock, ownClock } from './define';

export const simDateTime = defineBlock({
  title: 'Date and time',
  keys: { timezone: z.optional(zone), unit },
  inputs: {},
  outputs: {
    year: 'number',
    month: 'number',
    day: 'number',
    hours: 'number',
    minutes: 'number',
    seconds: 'number',
    dayOfWeek: 'number',
    isHoliday: 'onOff',
  },
  outputTitles: new Map([
    ['year', 'Year'],
    ['month', 'Month'],
    ['day', 'Day'],
    ['hours', 'Hours'],
    ['minutes', 'Minutes'],
    ['seconds', 'Seconds'],
    ['dayOfWeek', 'Day of the week'],
    ['isHoliday', 'Holiday'],
  ]),
  zoneKey: 'timezone',
  build({ timezone }, context) {
    const clock = ownClock(timezone, 'timezone', context);
    if (!clock) return undefined;
    const { holidays } = context.system;
    const outputs = {
      year: dateField(clock, 'year'),
      month: dateField(clock, 'month'),
      day: dateField(clock, 'day'),
      hours: hoursField(clock),
      minutes: minutesField(clock),
      seconds: secondsField(clock),
      dayOfWeek: dayOfWeekField(clock, holidays),
      isHoliday: holidayField(clock, holidays),
    };
    return { outputs, clock, usesHolidays: true };
  },
});
