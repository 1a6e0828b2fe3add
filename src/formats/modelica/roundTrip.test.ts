import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { listEvents } from '../../engine/signals/events';
import { listWindows } from '../../engine/signals/onOff';
import { valueAt } from '../../engine/signals/value';
import { designOf, seeded, version2 } from '../../testing/designs';
import { exported, validCases } from '../../testing/exports';
import { readModelica } from './read/readModelica';

const DAY = 86_400;

/** Opens the export, after checking that it leaves nothing out and that every output is as before. */
function reopened(design, range = {}) {
  const { text, notes: written } = exported('modelica', design, range);
  const reading = readModelica(text, { thisYear: 2026 });
  expect(reading.notes.filter(({ kind, message }) => kind === 'left out' || /differently/.test(message))).toEqual([]);
  const [before, after] = [design, reading.design].map(compileStrictly);
  const [from, to] = ['Start', 'Stop'].map((end) =>
    before.system.toInstant(+RegExp(`${end}Time = ([^,]+), [SI]`).exec(text)[1]),
  );
  expect(after.system.span.to).toBe(to);
  for (const { key, block, port, signal } of before.outputs.values()) {
    const isOff = before.blockById.get(block).isDisabled;
    const copy = (after.outputs.get(key) ?? after.outputs.get(`${block}_${port}`))?.signal;
    // Ports that nothing uses may be missing.
    if ((!copy && port !== 'y') || (isOff && signal.kind === 'event')) continue;
    if (signal.kind === 'event') expect(listEvents(copy, from, to), key).toEqual(listEvents(signal, from, to));
    if (signal.kind === 'onOff') expect(listWindows(copy, from, to), key).toEqual(listWindows(signal, from, to));
    if (signal.kind !== 'number') continue;
    for (let step = 0; step < 41; step++) {
      const at = from + Math.floor(((to - from) * step) / 41);
      const wanted = valueAt(signal, at);
      expect(Math.abs(valueAt(copy, at) - wanted), key).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(wanted)));
    }
  }
  return { ...reading, text, written };
}

test.each(validCases().filter(({ to }) => to > 0))('$name opens again', ({ design, from, to }) => {
  reopened(design, { from, to });
});

test.each([
  ['on request', {}, true],
  ['where no block uses it', { exceptDates: ['2026-05-05'] }, false],
])('the library is left out %s, and the system still comes back', (_, keys, withoutLibrary) => {
  const system = { timezone: 'Europe/Berlin', workdays: [2, 6], holidays: ['2026-05-01'], position: { x: 40, y: 400 } };
  const design = designOf([{ triggerDateTime: '2026-01-05T08:00', position: { x: 0, y: 0 }, ...keys }], system);
  const { text, design: again } = reopened(design, { withoutLibrary });
  expect(text).not.toMatch(/DateTime\.|dateTimeSystem/);
  expect(again.system).toMatchObject(system);
});

test('timers and clocks do without the library too', () => {
  const blocks = ['simDateTime', 'simWeekday', 'simPosixTime'].map((type) => ({ id: type, type }));
  const design = designOf([...blocks, { type: 'timer', triggerDateTime: '2026-01-01T00:10' }]);
  expect(reopened(design, { to: 3 * DAY, withoutLibrary: true }).text).not.toContain('DateTime.');
});

test('random designs open again with the same times', () => {
  const zone = fc.constantFrom('Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'America/Santiago', 'UTC');
  const time = fc.constantFrom('00:00', '02:30', '06:00', '22:15');
  const schedule = fc
    .tuple(
      fc.constantFrom('2025-12-31', '2026-03-07', '2026-03-28', '2026-04-01'),
      time,
      fc.constantFrom('', 'daily', 'weekly', 'monthly', 'workdays', 'lastDayInMonth', 45_000, {
        rrule: 'FREQ=WEEKLY;BYDAY=SA,SU',
      }),
      fc.oneof(fc.record({ onTime: fc.constantFrom(0, 0.5, 3600, 90_000) }), fc.record({ offTime: time })),
      fc.record({ triggerTimezone: zone, skipHolidays: fc.boolean(), disabled: fc.boolean() }, { requiredKeys: [] }),
    )
    .map(([date, at, repetition, end, keys]) => ({ triggerDateTime: `${date}T${at}`, repetition, ...end, ...keys }));
  const wires = ['a > both.u', 'b > both.u', 'open > pick.when', 'open.value > pick.on', 'rota.count > times.u'].concat(
    ['pick > times.u', 'both > check.u', 'rota.x > check.u', 'a > check.during', 'clock.hours > idle.off'],
  );
  const memory = ['b > rise.u', 'rise > meter.reset', 'mill > meter.u', 'a > mill.trigger'];
  fc.assert(
    fc.property(
      zone,
      schedule,
      schedule,
      time,
      fc.boolean(),
      fc.constantFrom(-9, 0, 3),
      (timezone, a, b, from, hasMemory, start) => {
        const shifts = { D: { from, to: '14:00' } };
        const blocks = [
          { ...a, id: 'a' },
          { ...b, id: 'b' },
          { id: 'both', type: 'or' },
          { id: 'open', type: 'hours', otherwise: 2, periods: [{ days: ['workday', 0], from, to: '03:00', value: 5 }] },
          {
            id: 'rota',
            type: 'rota',
            startDate: '2026-01-01',
            pattern: 'DD-',
            shifts,
            crews: [{ id: 'x' }, { id: 'z', offset: 1 }],
          },
          { id: 'pick', type: 'switch', offValue: 3 },
          { id: 'idle', type: 'switch' },
          { id: 'times', type: 'product', gain: 2 },
          { id: 'check', type: 'expect', atLeast: 1, atMost: 1 },
          { id: 'clock', type: 'simDateTime' },
          { id: 'day', type: 'simWeekday' },
          { id: 'wave', type: 'sine', f: 1e-5, startTime: 500 },
        ];
        const remembering = [
          { id: 'rise', type: 'edge' },
          { id: 'meter', type: 'integrator', k: 0.5 },
          {
            id: 'mill',
            type: 'profile',
            gain: 2,
            points: [
              [0, 1],
              [600, 4],
            ],
          },
        ];
        const system = { startDateTime: '2026-03-05', timezone, holidays: ['2026-04-03'] };
        const design = hasMemory
          ? version2([...blocks, ...remembering], system, [...wires, ...memory])
          : version2(blocks, system, wires);
        const again = reopened(design, { from: start * DAY, to: 35 * DAY }).design;
        expect(
          again.blocks
            .filter(({ id }) => /^(pick|idle|times|check)/.test(id))
            .map(({ type }) => type)
            .sort(),
        ).toEqual(['expect', 'product', 'switch', 'switch']);
      },
    ),
    seeded(20),
  );
});

test('names, units, places and the zone come back', () => {
  const blocks = [
    { name: 'Früh "shift"', triggerDateTime: '2026-01-05T08:00:00', position: { x: 320, y: -40 } },
    { id: 'power', type: 'sum', name: 'Power', unit: 'kW', position: { x: 640, y: 80 } },
  ];
  const design = { ...version2(blocks, { position: { x: 0, y: 0 } }, ['s > power.u']), name: 'Rolling mill' };
  expect(reopened(design).design).toMatchObject({
    ...design,
    system: { timezone: 'Europe/Berlin', position: { x: 0, y: 0 } },
  });
});

test('a table with windows of very many lengths takes few schedules', () => {
  const extraTriggers = Array.from({ length: 18 }, (_, n) => `2026-02-${10 + n}T${n + 1}:${10 + n}`);
  const { design } = reopened(
    designOf([{ triggerDateTime: '2026-01-05T08:00', repetition: '', offTime: '23:00', extraTriggers }]),
  );
  expect(design.blocks.length).toBeLessThan(6);
});

test('a table of numbers starts with a range that starts before t = 0', () => {
  const design = version2([{ type: 'hours', periods: [{ from: '06:00', to: '14:00', value: 3 }] }]);
  expect(reopened(design, { from: -DAY, to: DAY }).text).toContain('startTime = -86400, shiftTime = 0');
  expect(reopened(design, { to: DAY }).text).not.toContain('shiftTime');
});

test.each([
  [{}, 900, ''],
  [{ triggerDateTime: '2026-01-05T08:07' }, 60, ''],
  [{ onTime: 600 }, 300, ''],
  [{ triggerDateTime: '2026-01-05T08:00:17' }, 60, 'up to 1 min late'],
  [{ repetition: 10, onTime: 8 }, 1, '31,536,000 points'],
])("the experiment's Interval for %j is %d", (keys, interval, words) => {
  const { text, notes } = exported('modelica', designOf([{ triggerDateTime: '2026-01-05T08:00', ...keys }]));
  expect(text).toContain(`Interval = ${interval})`);
  expect(notes).toEqual(words ? [expect.stringContaining(words)] : []);
});

test('a start before 1970 in UTC does without the library', () => {
  const blocks = [
    { triggerDateTime: '1970-01-01T00:30' },
    { id: 'timer', type: 'timer', triggerDateTime: '1970-01-01T00:10' },
    ...['simDateTime', 'simWeekday', 'simPosixTime'].map((type) => ({ id: type, type })),
  ];
  const { text, written } = reopened(designOf(blocks, { startDateTime: '1970-01-01T00:00' }), { to: 3 * DAY });
  expect(text).not.toContain('DateTime.');
  expect(written).toEqual(Array(6).fill(expect.stringContaining('before 1970 in UTC')));
});
