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
