import { openDesign } from '../dist/index.js';
import { designOf } from './designs.mjs';
import { medianTimes, ratioVerdict } from './measure.mjs';

const WEEK = 7 * 86_400;
const TEN_YEARS = 3652 * 86_400;
const CREWS = ['a', 'b', 'c', 'd'];

const rota = {
  id: 'rota',
  type: 'rota',
  startDate: '1970-01-01',
  pattern: 'DDNN----',
  shifts: { D: { from: '06:00', to: '18:00' }, N: { from: '18:00', to: '06:00' } },
  crews: CREWS.map((id, index) => ({ id, offset: 2 * index })),
};
const periods = [
  { from: '07:00', to: '22:00', value: 0.29 },
  { days: ['workday'], from: '14:00', to: '20:00', value: 0.58, season: { from: '05-01', until: '09-30' } },
];

function designWith(blocks, wires = []) {
  const connections = wires.map(([from, to]) => ({ from, to }));
  return { ...designOf(blocks, { startDateTime: '1970-01-01' }, connections), version: 3 };
}

const summing = (json, ids) =>
  ids.map((id) => ({ json, ask: (design, from, to) => design.totals(id, 'day', from, to) }));

const others = designWith(
  [
    rota,
    { id: 'price', type: 'hours', periods },
    { id: 'load', type: 'switch', onValue: 800 },
    { id: 'cost', type: 'product' },
    { id: 'cap', type: 'expect', atMost: 400 },
  ],
  [
    ['rota.a', 'load.when'],
    ['load', 'cost.u'],
    ['price.value', 'cost.u'],
    ['cost', 'cap.u'],
  ],
);
const points = Array.from({ length: 25 }, (_, hour) => [3600 * hour, hour % 7]);
const sunAndCurves = designWith(
  [
    { id: 'oslo', type: 'daylight', latitude: 59.91, longitude: 10.75, level: 'civil', eveningOffset: -1800 },
    { id: 'polar', type: 'daylight', latitude: 78.22, longitude: 15.65 },
    { id: 'daily', type: 'profile', points, repeats: 'daily' },
    { id: 'weekly', type: 'profile', points, repeats: 'weekly' },
  ],
  [['oslo.dark', 'weekly.trigger']],
);

const SHORT_DAY = [{ from: '10:00', to: '14:00' }];
const special = designWith([
  {
    id: 'shop',
    type: 'hours',
    periods,
    specialDays: [
      { season: { from: '06-03', until: '08-31' }, days: [1, 2, 3, 4, 5], periods: SHORT_DAY },
      { dates: ['1970-06-02', '3999-06-02'], periods: [] },
    ],
  },
  { id: 'bounded', type: 'hours', periods, firstDate: '1970-06-03', lastDate: '3999-06-05' },
]);
// Berlin had no summer time in 1970, so a zone that had is the fair comparison.
const seasons = designWith(
  ['summerTime', { from: 'last Sun of Mar', until: '1st Thu of Jun' }].flatMap((season, nth) => [
    { id: `hours${nth}`, type: 'hours', timezone: 'America/New_York', periods: [{ ...SHORT_DAY[0], season }] },
    {
      id: `schedule${nth}`,
      type: 'schedule',
      triggerDateTime: '1970-01-01T08:00',
      triggerTimezone: 'America/New_York',
      season,
    },
  ]),
);

const overrides = ['1970', '3999'].flatMap((year) => [
  { crew: 'a', date: `${year}-05-20`, until: `${year}-06-03`, name: 'Leave', shift: '-' },
  { crew: 'b', date: `${year}-06-04`, shift: { from: '14:00', to: '18:00' } },
]);
const DUTIES = {
  rest: { shortestOff: 46_800 },
  short: { shortestOn: 18_000 },
  long: { longestOn: 36_000 },
  monthly: { mostOn: 72_000, per: 'month' },
  rolling: { mostOn: 144_000, per: WEEK },
};
const restAndHours = designWith(
  [
    { ...rota, overrides, firstDate: '1970-02-01', lastDate: '3999-06-05' },
    ...Object.entries(DUTIES).map(([id, rule]) => ({ id, type: 'duty', ...rule })),
  ],
  Object.keys(DUTIES).flatMap((id) => CREWS.map((crew) => [`rota.${crew}`, `${id}.u`])),
);

export function benchRota() {
  const daily = designWith([{ id: 'daily', type: 'schedule', triggerDateTime: '1970-01-01T08:00' }]);
  const listing = (json, ids) => () => {
    const design = openDesign(json);
    return ids.map((id) => design.windows(id, 5 * TEN_YEARS, 6 * TEN_YEARS));
  };
  const [plain, crews] = medianTimes([
    listing(daily, ['daily']),
    listing(
      designWith([rota]),
      CREWS.map((id) => `rota.${id}`),
    ),
  ]);
  return ratioVerdict('Ten years of a four-crew rota against a daily schedule', crews, plain, 10);
}

const everyCentury = (keys) =>
  Array.from({ length: 20 }, (_, index) => ({ from: `${2000 + 100 * index}-06-01`, ...keys(index) }));
const withChanges = designWith([
  {
    id: 'night',
    type: 'schedule',
    triggerDateTime: '1970-01-01T22:00',
    offTime: '06:00',
    extraTriggers: [{ at: '2027-06-02T10:00', until: '2027-06-02T13:00' }],
    changes: everyCentury((index) => ({ offTime: `0${5 + (index % 2)}:00` })),
  },
  { id: 'price', type: 'hours', periods, changes: everyCentury((index) => ({ otherwise: index / 100 })) },
  { ...rota, changes: everyCentury((index) => ({ pattern: index % 2 ? 'DDNN----' : 'DN--DN--' })) },
]);

export const BLOCK_SEEKS = [
  ...summing(others, ['rota.a', 'rota.count', 'price', 'price.value', 'load', 'cost', 'cap']),
  ...summing(special, ['shop', 'shop.value', 'bounded']),
  ...summing(seasons, ['hours0', 'hours1', 'schedule0', 'schedule1']),
  ...summing(sunAndCurves, ['oslo', 'oslo.dark', 'polar', 'daily', 'weekly']),
  ...summing(restAndHours, ['rota.a', 'rota.b', ...Object.keys(DUTIES)]),
  ...summing(withChanges, ['night', 'price.value', 'rota.a']),
];
