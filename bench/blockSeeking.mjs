import { openDesign } from '../dist/index.js';
import { designOf } from './designs.mjs';
import { figure, medianTimes, verdict } from './measure.mjs';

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

function version2(blocks, wires = []) {
  const connections = wires.map(([from, to]) => ({ from, to }));
  return { ...designOf(blocks, { startDateTime: '1970-01-01' }, connections), version: 2 };
}

function benchSeeking() {
  const json = version2(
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
  const starts = ['1970-06-01', '3999-06-01'].map((date) => openDesign(json).toTime(date));
  const ratios = ['rota.a', 'rota.count', 'price', 'price.value', 'load', 'cost', 'cap'].map((id) => {
    const [near, far] = medianTimes(starts.map((from) => () => openDesign(json).totals(id, 'day', from, from + WEEK)));
    return far / near;
  });
  const worst = Math.max(...ratios);
  return verdict(
    'A week in 3999 against one in 1970, worst of the other blocks',
    `${figure(worst)} ×`,
    '2 × at most',
    worst <= 2,
  );
}

function benchRota() {
  const daily = version2([{ id: 'daily', type: 'schedule', triggerDateTime: '1970-01-01T08:00' }]);
  const listing = (json, ids) => () => {
    const design = openDesign(json);
    return ids.map((id) => design.windows(id, 5 * TEN_YEARS, 6 * TEN_YEARS));
  };
  const [plain, crews] = medianTimes([
    listing(daily, ['daily']),
    listing(
      version2([rota]),
      CREWS.map((id) => `rota.${id}`),
    ),
  ]);
  const measured = `${figure(crews / plain)} × (${figure(crews)} ms, ${figure(plain)} ms)`;
  return verdict('Ten years of a four-crew rota against daily', measured, '10 × at most', crews <= 10 * plain);
}

export function benchBlockSeeking() {
  return [benchSeeking(), benchRota()];
}
