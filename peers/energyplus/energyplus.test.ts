import { expect, test } from 'vitest';
import { compileStrictly } from '../../src/engine/model/compile';
import { integralOf } from '../../src/engine/signals/numbers';
import { timeOn } from '../../src/engine/signals/onOff';
import { exportDesign } from '../../src/formats/exportDesign';
import { version3 } from '../../src/testing/designs';
import { AWKWARD_NAME } from '../../src/testing/exports';
import { isLive, peer } from '../peer';
import { examples, format3, randomDesigns } from '../wiredDesigns';

const { ask, run } = peer('energyplus');
const HOUR = 3600e6;
const NORTH = { latitude: 52, daylight_saving: ['Last Sunday in March', 'Last Sunday in October'], leap_years: true };
const SOUTH = { latitude: -34, daylight_saving: ['1st Sunday in October', '1st Sunday in April'], leap_years: true };

const sumOf = (values) => values.reduce((a, b) => a + b);

/** Runs a design's first year, holds every timestep to the engine's mean over it, and gives the yearly sums. */
async function yearOf({ design, minutes = 60, timesteps = 4, weather = NORTH, mark = '' }, simulate) {
  const model = compileStrictly(design);
  const { text, notes, fileName, companion } = exportDesign('energyplus', model, {
    range: model.system.span,
    step: minutes * 60e6,
  });
  const [, year, offsetHours, offsetMinutes] = /year (\d+) .*UTC([+−-]\d+)?:?(\d+)?/.exec(notes[0].message);
  const offset = Number(offsetHours?.replace('−', '-') ?? 0);
  const start = Date.UTC(+year, 0, 1) * 1000 - (offset + (Math.sign(offset) * (offsetMinutes ?? 0)) / 60) * HOUR;
  const allDays = (Date.UTC(+year + 1, 0, 1) - Date.UTC(+year, 0, 1)) / 86_400_000;
  const days = [...Array(allDays).keys()].filter((day) => weather.leap_years || allDays === 365 || day !== 59);
  const signals = [...model.outputs.values()].map(({ signal }) => signal);
  /** Between two numbers of hours since the year began. */
  function mean(signal, ...hours) {
    const [from, to] = hours.map((count) => model.system.clock.scale.fromUnix(start + Math.round(count * HOUR)));
    if (signal.kind === 'event') return 0;
    return (signal.kind === 'number' ? integralOf(signal, from, to) * 1e6 : timeOn(signal, from, to)) / (to - from);
  }
  const isNear = (value, wanted) => Math.abs(value - wanted) <= 1e-6 * Math.max(1e-6, Math.abs(wanted));

  /** A timestep sees the rows that it touches, each for as long as they overlap. */
  function expectEveryTimestep(values, signal, name) {
    expect(values.length, name).toBe(days.length * 24 * timesteps);
    const length = 60 / timesteps;
    for (const [index, value] of values.entries()) {
      const from = days[Math.floor(index / 24 / timesteps)] * 1440 + (index % (24 * timesteps)) * length;
      let wanted = 0;
      for (let row = from - (from % minutes); row < from + length; row += minutes) {
        const shared = Math.min(row + minutes, from + length) - Math.max(row, from);
        wanted += (mean(signal, row / 60, (row + minutes) / 60) * shared) / length;
      }
      if (Math.abs(value - wanted) > 1e-9 && !isNear(value, wanted)) expect(value, `${name}, ${index}`).toBe(wanted);
    }
  }

  const question = {
    files: { [fileName]: mark + [...text].join('') },
    idf: companion.text,
    year: +year,
    timesteps,
    weather,
  };
  const { complaints, daylightSavingDays, sums } = await simulate(question, ({ schedules, ...rest }) => {
    schedules.forEach(([name, values], index) => expectEveryTimestep(values, signals[index], name));
    return { ...rest, sums: schedules.map(([, values]) => sumOf(values) / timesteps) };
  });
  expect(complaints).toEqual([]);
  expect(daylightSavingDays).toBeGreaterThan(150);
  const ours = signals.map((signal) => sumOf(days.map((day) => 24 * mean(signal, day * 24, day * 24 + 24))));
  expect(sums.map((sum, index) => (isNear(sum, ours[index]) ? ours[index] : sum))).toEqual(ours);
  return { sums, notes: notes.map(({ message }) => message).join() };
}

const recorded = (title, options) => yearOf(options, (question, keep) => ask(title, question, keep));
const shortLoad = version3([{ triggerDateTime: '2026-01-01T00:00', repetition: 'hourly', onTime: 300 }]);
const office = (startDateTime, timezone) =>
  version3(
    [{ type: 'hours', otherwise: 16, periods: [{ days: ['workday'], from: '07:40', to: '18:00', value: 21 }] }],
    {
      startDateTime,
      timezone,
    },
  );

test.each([
  [5, 4],
  [5, 1],
  [15, 6],
  [60, 12],
])('five minutes of each hour are 730 hours, in rows of %i min at %i timesteps', async (minutes, timesteps) => {
  const { sums } = await recorded(`short load ${minutes} ${timesteps}`, { design: shortLoad, minutes, timesteps });
  expect(sums[0]).toBeCloseTo(730, 6);
});

test.each([
  { title: 'format 3', design: format3, minutes: 30 },
  { title: 'a southern zone', design: office('2026-01-01', 'Australia/Sydney'), minutes: 10, weather: SOUTH },
  { title: 'a leap year', design: office('2028-01-01', 'America/St_Johns'), minutes: 20, timesteps: 2 },
  { title: 'a byte-order mark, as from the page', design: office('2026-01-01', 'UTC'), timesteps: 1, mark: '\uFEFF' },
])('$title', ({ title, ...options }) => recorded(title, options));

test('a weather file without leap years loses 29 February alone, as the note says', async () => {
  const options = { design: office('2028-01-01', 'Europe/Berlin'), weather: { ...NORTH, leap_years: false } };
  expect((await recorded('no leap day', options)).notes).toContain('skips 29 February');
});

test('awkward names and numbers', () => {
  const names = [
    AWKWARD_NAME,
    'Open; late!',
    'OPEN LATE',
    '12',
    '1e3',
    'Autosize',
    'Constant-1.0',
    'constant-0.0',
    'ü',
    'Ü',
  ];
  const values = [1e21, -1e-7, 1e-300, 1e100];
  const blocks = names.map((name, index) => ({
    id: `c${index}`,
    type: 'constant',
    name,
    value: values[index] ?? index,
  }));
  return recorded('awkward', { design: { ...version3(blocks), name: '夜勤, '.repeat(30) }, timesteps: 1 });
});

test('the exports of two designs go into one model', async () => {
  const [a, b] = [600, 900].map((onTime) => {
    const blocks = [{ id: `s${onTime}`, triggerDateTime: '2026-01-01T00:00', repetition: 'hourly', onTime }];
    const model = compileStrictly({ ...version3(blocks), name: `Design ${onTime}` });
    return exportDesign('energyplus', model, { range: model.system.span });
  });
  const files = Object.fromEntries([a, b].map(({ fileName, text }) => [fileName, [...text].join('')]));
  const question = { files, idf: a.companion.text + b.companion.text, year: 2026, timesteps: 1, weather: NORTH };
  const sums = await ask('two designs', question, ({ schedules }) => schedules.map(([, values]) => sumOf(values)));
  expect(sums).toEqual([expect.closeTo(1460), expect.closeTo(2190)]);
});

test.runIf(isLive).each([...examples(), ...randomDesigns(3)])('$title', ({ design }) =>
  yearOf({ design, timesteps: 1 }, async (question, keep) => keep(await run(question))),
);
