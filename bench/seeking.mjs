import { openDesign } from '../dist/index.js';
import { benchRota, BLOCK_SEEKS } from './blockSeeking.mjs';
import { designOf } from './designs.mjs';
import { medianTimes, ratioVerdict, worseRatio } from './measure.mjs';

const WEEK = 7 * 86_400;
const SYSTEM = {
  startDateTime: '1970-01-01',
  holidays: ['1970-06-03', '2026-12-25', '3999-06-03'],
  extraWorkdays: ['1970-06-06', '3999-06-05'],
};

function listing(keys, what = 'triggers') {
  const block = { id: 's', type: 'schedule', triggerDateTime: '1970-01-01T08:00', ...keys };
  return { json: { ...designOf([block], SYSTEM), version: 2 }, ask: (design, from, to) => design[what]('s', from, to) };
}

const SEEKS = [
  ...[
    'daily',
    'workdays',
    'monthly',
    'hourly',
    { rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,WE,FR' },
    { workday: [3, -1], of: 'month' },
    { every: [{ unit: 'workday', count: 3 }] },
  ].map((repetition) => listing({ repetition })),
  listing({ season: { from: '04-15', until: '10-15' } }),
  listing({ repetition: 'workdays', offsetDays: -1 }),
  listing({ roll: 'nearest' }),
  listing({ repeatInDay: { every: 900, until: '17:30' } }),
  listing({ exceptTriggers: ['1970-06-02T08:00', '3999-06-02T08:00'] }),
  listing({ repetition: 'weekly', offTime: '06:00', offAfterDays: 3 }, 'windows'),
  ...BLOCK_SEEKS,
];

function farAndNear({ json, ask }) {
  const starts = ['3999-06-01', '1970-06-01'].map((date) => openDesign(json).toTime(date));
  return medianTimes(starts.map((from) => () => ask(openDesign(json), from, from + WEEK)));
}

export function benchSeeking() {
  const [far, near] = SEEKS.map(farAndNear).reduce(worseRatio);
  const work = `A week in 3999 against one in 1970, the worst of ${SEEKS.length} rules and blocks`;
  return [ratioVerdict(work, far, near, 2), benchRota()];
}
