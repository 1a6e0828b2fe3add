export function designOf(blocks, system, connections = []) {
  return {
    format: 'schedule-designer',
    version: 1,
    system: { startDateTime: '2026-01-01T00:00', timezone: 'Europe/Berlin', ...system },
    blocks,
    connections,
  };
}

const REPETITIONS = [
  'daily',
  'workdays',
  'weekly',
  'hourly',
  { rrule: 'FREQ=WEEKLY;BYDAY=MO,WE,FR' },
  'monthly',
  'daily',
];

/** Groups of ten: seven schedules of mixed kinds, and an `and` into a profile into an integrator. */
export function plant(count) {
  const blocks = [];
  const connections = [];
  for (let group = 0; group < count / 10; group++) {
    const id = (name) => `${name}_${group}`;
    const time = (i) => `${String((group + 3 * i) % 24).padStart(2, '0')}:30`;
    blocks.push(
      ...REPETITIONS.map((repetition, i) => ({
        id: id(`s${i}`),
        type: 'schedule',
        triggerDateTime: `2026-01-05T${time(i)}`,
        repetition,
        onTime: repetition === 'hourly' ? 600 : 14_400,
      })),
      { id: id('both'), type: 'and' },
      {
        id: id('load'),
        type: 'profile',
        points: [
          [0, 0],
          [600, 5],
          [3000, 8],
          [3600, 0],
        ],
      },
      { id: id('energy'), type: 'integrator' },
    );
    const wires = [
      ['s0', 'both', 'u'],
      ['s1', 'both', 'u'],
      ['both', 'load', 'trigger'],
      ['load', 'energy', 'u'],
    ];
    connections.push(...wires.map(([from, to, port]) => ({ from: id(from), to: `${id(to)}.${port}` })));
  }
  return designOf(blocks, { holidays: ['2026-04-03', '2026-05-01', '2026-12-25'] }, connections);
}

export const EVERY_MILLISECOND = designOf(
  [
    { id: 'pulse', type: 'schedule', triggerDateTime: '2026-01-01T00:00', repetition: 0.001, onTime: 0.0005 },
    { id: 'shift', type: 'schedule', triggerDateTime: '2026-01-01T08:00', repetition: 'workdays', onTime: 28_800 },
    { id: 'both', type: 'and' },
    { id: 'total', type: 'integrator' },
  ],
  { stopDateTime: '2126-01-01T00:00' },
  [
    { from: 'pulse', to: 'both.u' },
    { from: 'shift', to: 'both.u' },
    { from: 'both', to: 'total.u' },
  ],
);

/** Profiles with a year of quarter-hour readings each. */
export function meters(count) {
  const points = (meter) => Array.from({ length: 35_040 }, (_, i) => [900 * i, ((i * 7919 + meter) % 9973) / 10]);
  return designOf(Array.from({ length: count }, (_, i) => ({ id: `meter${i}`, type: 'profile', points: points(i) })));
}

export function rotaOf(crews) {
  const rota = {
    id: 'rota',
    type: 'rota',
    startDate: '2026-01-01',
    pattern: 'DDNN----',
    shifts: { D: { from: '06:00', to: '18:00' }, N: { from: '18:00', to: '06:00' } },
    crews: Array.from({ length: crews }, (_, i) => ({ id: `crew${i}`, offset: i % 8 })),
  };
  return { ...designOf([rota]), version: 2 };
}

/** Daily, weekday, weekly, monthly and quarter-hourly jobs, at all times of the day. */
export function crontabOf(jobs) {
  const days = ['* * *', '* * 1-5', '* * 0', '1 * *'];
  const when = (i) => (i % 5 < 4 ? `${i % 59} ${i % 24} ${days[i % 5]}` : `${i % 15}-59/15 * * * *`);
  const lines = Array.from({ length: jobs }, (_, i) => `${when(i)} /usr/local/bin/job${i}\n`);
  return `CRON_TZ=Europe/Berlin\n${lines.join('')}`;
}
