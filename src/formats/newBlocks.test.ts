// How the blocks of format 2 go into each export.
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { version2 } from '../testing/designs';
import { AWKWARD_NAME, exported } from '../testing/exports';

const designWith = (crewName = 'Crew A') =>
  version2(
    [
      {
        id: 'rota',
        type: 'rota',
        startDate: '2026-01-01',
        pattern: 'ND',
        shifts: { D: { from: '06:00', to: '18:00' }, N: { from: '18:00', to: '06:00', name: 'Night' } },
        crews: [
          { id: 'a', name: crewName },
          { id: 'b', offset: 1 },
        ],
      },
      {
        id: 'price',
        type: 'hours',
        otherwise: 0.1,
        unit: '€/kWh',
        periods: [{ from: '08:00', to: '20:00', value: 0.3, name: 'Peak' }],
      },
      { id: 'load', type: 'switch', name: 'Mill', onValue: 800, unit: 'kW' },
      { id: 'cost', type: 'product', gain: 0.01 },
      { id: 'cap', type: 'expect', atLeast: 0, atMost: 800 },
    ],
    { timezone: 'UTC', stopDateTime: '2026-01-03' },
    ['rota.a > load.when', 'load > cost.u', 'price.value > cost.u', 'load > cap.u'],
  );
const design = designWith();

function eventsIn(text) {
  const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((one) => new ICAL.Event(one));
  return events.map(({ summary, startDate, duration }) => `${summary} ${startDate} ${duration}`);
}

test('a crew has a calendar of its own, with an event for each shift', () => {
  const { text, fileName } = exported('ics', design, { blocks: ['rota.a'] });
  expect([fileName, /X-WR-CALNAME:(.*)/.exec(text)[1]]).toEqual(['crew-a.ics', 'Crew A']);
  expect(eventsIn(text)).toEqual(['Crew A: Night 2026-01-01T18:00:00Z PT12H', 'Crew A 2026-01-02T06:00:00Z PT12H']);
  expect(eventsIn(exported('ics', designWith(AWKWARD_NAME), { blocks: ['rota.a'] }).text)[0]).toContain(AWKWARD_NAME);
});

test('a whole calendar has each crew and period once', () => {
  const titles = eventsIn(exported('ics', design).text).map((event) => event.split(' 20')[0]);
  expect(new Set(titles)).toEqual(new Set(['Crew A: Night', 'Crew A', 'Crew b: Night', 'Crew b', 'price: Peak']));
});

test('totals have a row for each period and output, zeros too', () => {
  expect(exported('totals', design, { by: 'day', blocks: ['rota.a', 'price.value', 'cap'] }).text)
    .toBe(`period,output,hours,integral,min,max,name,unit
2026-01-01,rota.a,6,,,,rota · Crew A,
2026-01-01,price.value,,4.8,0.1,0.3,price · Value,€/kWh
2026-01-01,cap,0,,,,cap,
2026-01-02,rota.a,18,,,,rota · Crew A,
2026-01-02,price.value,,4.8,0.1,0.3,price · Value,€/kWh
2026-01-02,cap,0,,,,cap,
`);
});

test('tables name crews and units', () => {
  const blocks = ['rota.a', 'load'];
  expect(exported('csv', design, { blocks }).text).toMatch(/\nrota\.a,rota · Crew A,2026-01-01T18:00/);
  expect(exported('series', design, { blocks, headers: 'names' }).text).toMatch(
    /^utc,local,t,rota · Crew A,Mill \(kW\)\n/,
  );
  expect(exported('table', design, { blocks }).text).toContain(
    'rota.a "rota (Crew A)"\n# Column 3: load "Mill", in "kW"\n',
  );
});

test('json of one output brings its whole block, and what feeds it', () => {
  const idsOf = (blocks) => JSON.parse(exported('json', design, { blocks }).text).blocks.map(({ id }) => id);
  expect([idsOf(['rota.a']), idsOf(['cap'])]).toEqual([['rota'], ['rota', 'load', 'cap']]);
});

test('Modelica gets standard blocks, and tables for the wall clock', () => {
  const { text } = exported('modelica', design);
  for (const part of [
    'BooleanTable rota_a(table = {64800, 151200}, startValue = false) "rota: Crew A"',
    'Logical.Switch load "Mill [kW]"',
    'connect(rota_a.y, load.u2)',
    'connect(load_on.y, load.u1)',
    'connect(price_value.y[1], cost_factors.u[2])',
    'Math.Gain cost(k = 0.01)',
    'Logical.GreaterThreshold cap_greater(threshold = 800)',
    'connect(cap_outside.y, cap.u1)',
  ])
    expect(text).toContain(part);
});
