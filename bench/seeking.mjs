import { openDesign } from '../dist/index.js';
import { designOf } from './designs.mjs';
import { figure, medianTimes, verdict } from './measure.mjs';

const WEEK = 7 * 86_400;
const HOLIDAYS = { holidays: ['1970-06-03', '2026-12-25', '3999-06-03'], extraWorkdays: ['1970-06-06', '3999-06-05'] };

const schedule = (keys) => ({ id: 's', type: 'schedule', triggerDateTime: '1970-01-01T08:00', ...keys });
const triggers = (design, from, to) => design.triggers('s', from, to);
const rule = (name, keys) => ({ name, blocks: [schedule(keys)], system: HOLIDAYS, ask: triggers });

/** Each is a row: `ask(design, from, to)` is timed on each of its `blocks` in turn, and the worst counts. */
const SEEKS = [
  {
    name: 'worst of five rules',
    blocks: ['daily', 'workdays', 'monthly', 'hourly', { rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,WE,FR' }].map(
      (repetition) => schedule({ repetition }),
    ),
    ask: triggers,
  },
  rule('make-up workdays', { repetition: 'workdays' }),
  rule('nth workday', { repetition: { workday: [3, -1], of: 'month' } }),
  rule('every third workday', { repetition: { every: [{ unit: 'workday', count: 3 }] } }),
  rule('season', { season: { from: '04-15', until: '10-15' } }),
  rule('offset', { repetition: 'workdays', offsetDays: -1 }),
  rule('roll', { roll: 'nearest' }),
  rule('repeat in a day', { repeatInDay: { every: 900, until: '17:30' } }),
  rule('skipped triggers', { exceptTriggers: ['1970-06-02T08:00', '3999-06-02T08:00'] }),
  {
    ...rule('windows of days', { repetition: 'weekly', offTime: '06:00', offAfterDays: 3 }),
    ask: (design, from, to) => design.windows('s', from, to),
  },
];

function farAgainstNear(block, { system, ask }) {
  const json = { ...designOf([block], { startDateTime: '1970-01-01', ...system }), version: 2 };
  const starts = ['1970-06-01', '3999-06-01'].map((date) => openDesign(json).toTime(date));
  const [near, far] = medianTimes(starts.map((from) => () => ask(openDesign(json), from, from + WEEK)));
  return far / near;
}

export function benchSeeking() {
  return SEEKS.map((seek) => {
    const worst = Math.max(...seek.blocks.map((block) => farAgainstNear(block, seek)));
    return verdict(`A week in 3999 against one in 1970, ${seek.name}`, `${figure(worst)} ×`, '2 × at most', worst <= 2);
  });
}
