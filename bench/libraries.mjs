// Ten years of one rule at 08:00 in Berlin. Every call starts from the rule's text, so nothing is cached but zone data.
import { designOf } from './designs.mjs';

export const START = Date.parse('2026-01-01T00:00+01:00');

/** `target` is for our typed array against the fastest peer's own objects. */
export const RULES = [
  { repetition: 'daily', rule: 'FREQ=DAILY', cron: '0 8 * * *', first: '01', count: 3652, target: 10 },
  {
    repetition: 'workdays',
    rule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
    cron: '0 8 * * 1-5',
    first: '01',
    count: 2608,
    target: 10,
  },
  { rule: 'FREQ=WEEKLY;BYDAY=MO,WE,FR', cron: '0 8 * * 1,3,5', first: '02', count: 1565, target: 3 },
  { rule: 'FREQ=MONTHLY;BYDAY=-1FR', cron: '0 8 * * 5#L', first: '30', count: 120, target: 3 },
];

export function toDates(seconds) {
  const dates = [];
  for (let i = 0; i < seconds.length; i++) dates.push(new Date(START + seconds[i] * 1000));
  return dates;
}

function designFor({ repetition, rule, first }) {
  const triggerDateTime = `2026-01-${first}T08:00`;
  const block = { id: 's', type: 'schedule', triggerDateTime, repetition: repetition ?? { rrule: rule } };
  return designOf([block], { stopDateTime: '2036-01-01T00:00' });
}

const textFor = ({ rule, first }) =>
  `DTSTART;TZID=Europe/Berlin:202601${first}T080000\nRRULE:${rule};UNTIL=20351231T230000Z`;

/** `list` gives a library's own kind of result, and `toDates` turns that into `Date`s where it is not. */
export const LIBRARIES = {
  ours: {
    load: () => import('../dist/index.js'),
    list: ({ openDesign }, work) => openDesign(designFor(work)).triggers('s'),
    toDates,
  },
  'rrule-rust': {
    load: () => import('rrule-rust'),
    list: ({ RRuleSet }, work) => RRuleSet.fromString(textFor(work)).all(),
    toDates: (times) => times.map((time) => new Date(time.toTimestamp())),
  },
  'rrule-temporal': {
    load: () => import('rrule-temporal'),
    list: ({ RRuleTemporal }, work) => new RRuleTemporal({ rruleString: textFor(work), cache: false }).all(),
    toDates: (times) => times.map((time) => new Date(time.epochMilliseconds)),
  },
  croner: {
    load: () => import('croner'),
    list: ({ Cron }, { cron, count }) => new Cron(cron, { timezone: 'Europe/Berlin' }).nextRuns(count, new Date(START)),
  },
  // It gives true instants only when the host's zone is UTC.
  rrule: {
    load: () => import('rrule'),
    list: ({ default: rrule }, work) => rrule.rrulestr(textFor(work), { cache: false }).all(),
  },
};
