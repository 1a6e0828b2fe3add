import { expect, test } from 'vitest';
import { compileStrictly } from '../../src/engine/model/compile';
import { version3 } from '../../src/testing/designs';
import { AWKWARD_NAME, exported } from '../../src/testing/exports';
import { isLive, peer } from '../peer';
import { examples, format3, randomDesigns } from '../wiredDesigns';

const { ask, run } = peer('modelica');
const DAY = 86_400;
/** How far from its place an edge may be, in seconds. */
const SLACK = 1e-3;
const RECORDED_POINTS = 12;

/** The model without what a compiler ignores, so that a new wording or layout needs no new recording. */
const essenceOf = (text) => text.replace(/^ *\/\/.*\n/gm, '').replace(/\n +annotation\((Placement|Line)\(.*\)/g, '');

/** Each output of the `table` export that the model has too: its variable, and its column as [time, value] rows. */
function columnsOf(design, range, text, notes) {
  return design.blocks.flatMap(({ id, type: blockType }) => {
    const name = notes.map((note) => RegExp(`^${id}: Named (\\w+),`).exec(note)?.[1]).find(Boolean) ?? id;
    const { text: header } = exported('table', design, { from: 0, to: 1, blocks: [id] });
    return [...header.matchAll(/^# Column \d+: ([\w.]+)(.*)/gm)].slice(1).flatMap(([, key, about]) => {
      const component = name + key.slice(id.length).replace('.', '_');
      const [, type] = RegExp(`^ {2}([\\w.]+) ${component}\\b`, 'm').exec(text) ?? [];
      // A clock leaves out the ports that nothing uses.
      if (!type && blockType === 'simDateTime') return [];
      const table = exported('table', design, { ...range, blocks: [key.includes('.') ? key : `${key}.y`] });
      const rows = table.text.match(/^[\d-].*/gm).map((row) => row.split(' ').map(Number));
      const peak = rows.reduce((most, [, value]) => Math.max(most, Math.abs(value)), 1);
      const tolerance = peak * (/curves are sampled/.test(table.notes.join()) ? 2e-3 : 1e-6);
      const isEvent = about.endsWith('events so far');
      const variable = isEvent ? `${component}_count` : `${component}.y${type.endsWith('TimeTable') ? '[1]' : ''}`;
      return { key, component, variable, isEvent, rows, tolerance };
    });
  });
}

/** The lowest and highest of what rows give within the slack of a time. */
function valuesNear(rows, time) {
  let [low, high] = [0, rows.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rows[middle][0] < time - SLACK) low = middle;
    else high = middle;
  }
  const found = [];
  for (let index = low; index + 1 < rows.length && rows[index][0] <= time + SLACK; index++) {
    const [[t0, v0], [t1, v1]] = [rows[index], rows[index + 1]];
    const at = (t) => v0 + (v1 - v0) * Math.min(1, Math.max(0, (t - t0) / (t1 - t0)));
    found.push(...(t0 === t1 ? [v0, v1] : [at(time - SLACK), at(time + SLACK)]));
  }
  return [Math.min(...found), Math.max(...found)];
}

/** The first few points that do not lie on the rows. */
function strays(points, rows, tolerance) {
  const isStray = ([time, value]) => {
    const [low, high] = valuesNear(rows, time);
    return !(value >= low - tolerance && value <= high + tolerance);
  };
  return points
    .filter(isStray)
    .slice(0, 3)
    .map(([time, value]) => `${value} at ${time} s, against ${valuesNear(rows, time)}`);
}

async function expectTableFrom(simulate, design, range = {}) {
  const { text, notes } = exported('modelica', design, { ...range, withoutLibrary: true });
  const [start, stop, interval] = /StartTime = (.+), StopTime = (.+), Interval = ([^)]+)/
    .exec(text)
    .slice(1)
    .map(Number);
  const columns = columnsOf(design, { from: start, to: stop }, text, notes);
  expect(columns.length).toBeGreaterThanOrEqual(design.blocks.length);
  // An edge is true for no time at all, so it is counted, as in the table.
  const events = columns.filter(({ isEvent }) => isEvent);
  const probe = [
    `model Probe extends ${/^model (\w+)/.exec(text)[1]};`,
    ...events.map(({ variable }) => `Integer ${variable}(start = 0, fixed = true);`),
    'equation',
    ...events.map(
      ({ variable, component }) => `when ${component}.y then ${variable} = pre(${variable}) + 1; end when;`,
    ),
    'end Probe;',
  ];
  const variables = columns.map(({ variable }) => variable);
  const question = { text: essenceOf(text) + probe.join('\n'), start, stop, interval, variables };

  const kept = await simulate(question, ({ times, values }) =>
    columns.map(({ key, rows, tolerance }, index) => {
      // The table ends just before the stop.
      const points = times.map((time, at) => [time, values[index][at]]).filter(([time]) => time < stop - SLACK);
      expect(times.at(-1)).toBeCloseTo(stop, 3);
      expect(strays(points, rows, tolerance), `${key} in the simulation`).toEqual([]);
      const steps = rows.filter(([time], at) => rows[at - 1]?.[0] === time || rows[at + 1]?.[0] === time);
      expect(strays(steps, [...points, [stop, values[index].at(-1)]], tolerance), `the steps of ${key}`).toEqual([]);
      const stride = Math.ceil(points.length / RECORDED_POINTS);
      return points.filter((_, at) => at % stride === 0).map(([time, value]) => [time, +value.toPrecision(9)]);
    }),
  );
  for (const [index, { key, rows, tolerance }] of columns.entries())
    expect(strays(kept[index], rows, tolerance), key).toEqual([]);
}

/** Around the first clock change, if there is one: Rumoca's time grows with the square of a table's rows. */
function tenDaysOf(design) {
  const { clock, span, toSeconds } = compileStrictly(design).system;
  const [change] = clock.changes(span.from, span.to);
  const stop = toSeconds(span.to);
  const from = change && stop > 10 * DAY ? Math.max(0, toSeconds(change.at) - 5 * DAY) : 0;
  return { from, to: Math.min(stop, from + 10 * DAY) };
}

const awkward = version3(
  ['end', 'time', 'sum', 'edge', 'Profile', 'Modelica', 'timer', 'der', 'Clock'].map((id, index) =>
    index === 0
      ? { id, name: AWKWARD_NAME, triggerDateTime: '2026-01-01T00:00' }
      : {
          id,
          type: 'profile',
          points: [
            [0, 3e9],
            [900, -1e-7],
          ],
        },
  ),
  {},
  ['end > sum.trigger', 'end > Profile.trigger', 'end > timer.trigger'],
);
const early = version3(
  [
    { type: 'hours', periods: [{ from: '06:00', to: '14:00', value: 3 }] },
    { id: 'posix', type: 'simPosixTime' },
  ],
  { startDateTime: '1970-01-03' },
);
const random = randomDesigns(10);

test.each([
  { title: 'format 3', design: format3, range: { from: 145 * DAY, to: 155 * DAY } },
  { title: 'awkward names and numbers', design: awkward, range: { to: 2 * DAY } },
  { title: 'a range before t = 0', design: early, range: { from: -2 * DAY, to: DAY } },
  ...random.slice(0, 3),
])('$title', ({ title, design, range }) =>
  expectTableFrom((question, keep) => ask(title, question, keep), design, range),
);

test.runIf(isLive).each([...examples(), ...random.slice(3)])('$title', ({ design }) =>
  expectTableFrom(async (question, keep) => keep(await run(question)), design, tenDaysOf(design)),
);
