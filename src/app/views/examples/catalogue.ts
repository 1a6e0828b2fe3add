import type { FindingCode } from '../../../engine/design/codes';
import type { Sight } from './sight';

export interface Example {
  /** Its design is public/examples/<file>.json. */
  file: string;
  name: string;
  about: string;
  /** What to look at once it is open. */
  note: string;
  opening: Sight;
  /** Places to visit, by the label of their button. */
  tour?: Record<string, Sight>;
  /** The outputs that its picture shows. */
  pictured: string[];
  /** The warnings and errors that it is meant to show. Without any, it passes `check --strict`. */
  faults?: FindingCode[];
  /** Set if it shows how blocks of the DateTime library behave, and is nobody's job. */
  isDemonstration?: boolean;
}

const APIA: Sight = { from: '2011-12-27', to: '2012-01-03', cursor: '2011-12-31T00:00', block: 'apia' };

const WINTER_WEEK: Sight = { from: '2027-01-15', to: '2027-01-21', cursor: '2027-01-19T09:00', block: 'occupied' };
const LONG_NIGHT: Sight = { from: '2027-10-27', to: '2027-11-04', cursor: '2027-10-30T20:00', block: 'rota' };
const SUMMER_DAYS: Sight = { from: '2027-01-04', to: '2027-01-07', cursor: '2027-01-04T14:30', block: 'price' };
const COLLISION: Sight = {
  from: '2027-01-31T23:00',
  to: '2027-02-01T05:00',
  cursor: '2027-02-01T02:45',
  block: 'apart',
};
const SPRING: Sight = { from: '2028-03-20', to: '2028-05-10', cursor: '2028-04-05T09:00', block: 's' };

export const EXAMPLES: Example[] = [
  {
    file: 'office-heating',
    name: 'Office hours and heating',
    about: 'Opening hours with US holidays, and a setpoint that follows them in winter.',
    note: 'It is 21 °C while the office is open, but not on Monday’s holiday. The menu beside Export JSON has the hourly values.',
    opening: WINTER_WEEK,
    tour: {
      'A winter week': WINTER_WEEK,
      'The end of winter': { from: '2027-04-13', to: '2027-04-19', cursor: '2027-04-16T09:00' },
    },
    pictured: ['occupied', 'setpoint'],
  },
  {
    file: 'four-crews',
    name: 'Four crews',
    about: 'Two days, two nights and four off, with proof of cover, hours per month and a calendar each.',
    note: 'Exactly one crew is at work all year, even in the night of 13 hours. The menu beside Export JSON has a calendar for each crew.',
    opening: LONG_NIGHT,
    tour: { 'The long night': LONG_NIGHT, 'Hours per month': { ...LONG_NIGHT, tab: 'totals' } },
    pictured: ['rota.a', 'rota.b', 'rota.c', 'rota.d'],
  },
  {
    file: 'machine-cost',
    name: 'A machine’s yearly cost',
    about: 'A load profile on workdays, multiplied by a time-of-use tariff in Sydney.',
    note: 'From November to March the price doubles at 14:00, halfway through the run. The year costs $28,325.75.',
    opening: SUMMER_DAYS,
    tour: { 'Summer days': SUMMER_DAYS, 'Cost per month': { ...SUMMER_DAYS, block: 'cost', tab: 'totals' } },
    pictured: ['price.value', 'load', 'cost'],
  },
  {
    file: 'nightly-jobs',
    name: 'Two nightly jobs',
    about: 'Do a daily backup and a monthly report meet a clock change, or collide? They do both.',
    note: 'The backup runs into the report on each 1st, and on 14 March its 02:30 does not exist. Move it to 03:00 to mend both.',
    opening: COLLISION,
    tour: {
      'The collision': COLLISION,
      'The missing hour': {
        from: '2027-03-13T23:00',
        to: '2027-03-14T06:00',
        cursor: '2027-03-14T03:30',
        block: 'backup',
      },
    },
    pictured: ['backup', 'report', 'apart'],
    faults: ['expectation-failed', 'gap'],
  },
  {
    file: 'payday',
    name: 'Payday and the third workday',
    about: 'The 25th or the workday before, and the third workday, with England’s bank holidays.',
    note: 'The 25th of March is a Saturday, so payday is on the 24th. After the bank holiday on 1 May, the third workday is the 4th.',
    opening: SPRING,
    tour: { Spring: SPRING, 'All dates': { ...SPRING, from: '2028-01-01', to: '2029-01-01', tab: 'table' } },
    pictured: ['s', 'third'],
  },
  {
    file: 'rolling-mill',
    name: 'Rolling mill',
    about: 'A shift in Central European Time starts a load profile in a simulation that runs in UTC.',
    note: 'The mill starts at 08:00 local time. That is 07:00 UTC on Friday, but 06:00 UTC on Monday, after the clocks have gone forward.',
    opening: { from: '2026-03-26', to: '2026-03-31', cursor: '2026-03-26T09:35' },
    pictured: ['s', 'mill'],
  },
  {
    file: 'power-meter',
    name: 'Power meter',
    about: 'A meter adds up a daily wave of power, and is reset on the first of each month.',
    note: 'The meter climbs all month and drops to 0 at 02:30 on the 1st. The cursor is a minute before the first drop: March lacks an hour, and the reading shows it.',
    opening: { from: '2026-03-01', to: '2026-07-01', cursor: '2026-04-01T02:29' },
    pictured: ['s', 'power', 'meter'],
  },
  {
    file: 'three-shift-plant',
    name: 'Three-shift plant',
    about: 'Early, late and night shifts by the wall clock, with holidays and a count of staffed hours.',
    note: 'The night shift runs from 22:00 to 06:00 by the wall clock, so on Saturday it lasts 9 hours, and the week ends on 137 staffed hours instead of 136.',
    opening: { from: '2026-10-22', to: '2026-10-28', cursor: '2026-10-25T02:30 CET' },
    pictured: ['early', 'late', 'night', 'hours'],
  },
  {
    file: 'odd-clocks',
    name: 'A tour of odd clocks',
    about: 'Lord Howe’s half hour, Santiago’s missing midnight and the day that Apia left out.',
    note: 'Apia had no 30 December 2011, Lord Howe moves its clocks by 30 minutes, and Santiago skips midnight. Visit each:',
    opening: APIA,
    tour: {
      Apia: APIA,
      'Lord Howe': {
        zone: 'Australia/Lord_Howe',
        from: '2011-10-02T00:00',
        to: '2011-10-02T06:00',
        cursor: '2011-10-02T02:45',
        block: 'lordHowe',
      },
      Santiago: {
        zone: 'America/Santiago',
        from: '2011-08-20T20:00',
        to: '2011-08-21T05:00',
        cursor: '2011-08-21T01:00',
        block: 'santiago',
      },
    },
    pictured: ['apia', 'lordHowe', 'santiago'],
    faults: ['gap'],
  },
  {
    file: 'scheduled-signals',
    isDemonstration: true,
    name: 'Scheduled signals',
    about: 'Eleven schedules side by side, from hourly to the last day of the month.',
    note: 'Sunday 27 October has 25 hours: the hourly schedules run once more, while the daily one stays at 03:00. Workdays leave out the holiday on the 31st.',
    opening: { from: '2019-10-26', to: '2019-11-02', cursor: '2019-10-27T03:00' },
    pictured: ['arbitrary', 'daily', 'workdays', 'lastDayInMonth'],
  },
  {
    file: 'different-time-zones',
    isDemonstration: true,
    name: 'Different time zones',
    about: '08:00 in UTC and 08:00 in London, seen from Berlin.',
    note: 'Both start at 09:00 Berlin time until Sunday. Then London’s clocks go forward with Berlin’s, and the UTC schedule moves to 10:00.',
    opening: { from: '2026-03-28', to: '2026-03-30', cursor: '2026-03-29T09:05' },
    pictured: ['utc', 'london'],
  },
  {
    file: 'countdown',
    isDemonstration: true,
    name: 'Countdown',
    about: 'A timer that counts down 905 seconds from a date and time.',
    note: 'The timer jumps to 905 at 09:00:30 and runs down to 0. Move the cursor on the timeline to read the seconds left on its card.',
    opening: { from: '2019-10-03T08:50', to: '2019-10-03T09:25', cursor: '2019-10-03T09:05' },
    pictured: ['timer'],
  },
  {
    file: 'the-three-clocks',
    isDemonstration: true,
    name: 'The three clocks',
    about: 'The date and time, the weekday and POSIX time as signals.',
    note: 'On Sunday the hours show 2 for two hours, while POSIX time runs straight on. The weekday is negative on the holiday, Thursday 31 October.',
    opening: { from: '2019-10-26', to: '2019-11-02', cursor: '2019-10-27T02:30 CET' },
    pictured: ['clock.hours', 'weekday', 'posix'],
  },
  {
    file: 'leap-seconds',
    isDemonstration: true,
    name: 'Leap seconds',
    about: 'The last minute of 2016, which had 61 seconds.',
    note: 'The cursor is on 23:59:60, the leap second: the clock’s seconds read 60, and it is still 2016.',
    opening: { from: '2016-12-31T23:59:55', to: '2017-01-01T00:00:05', cursor: '2016-12-31T23:59:60' },
    pictured: ['clock.seconds', 'clock.year', 'posix'],
  },
];
