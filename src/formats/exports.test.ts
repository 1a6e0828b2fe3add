import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { openDesign } from '../engine';
import { designOf } from '../testing/designs';
import { AWKWARD_NAME, exported, validCases } from '../testing/exports';

const readCsv = (text) => Papa.parse(text, { header: true, skipEmptyLines: true, delimiter: ',' }).data;

/** Reads a table as CombiTimeTable does: linear between rows, and the later of two rows with one time. */
function readTable(text) {
  expect(text.startsWith('#1\n')).toBe(true);
  const keys = [...text.matchAll(/^# Column \d+: ([\w.]+)/gm)].map((match) => match[1]);
  const [head, ...lines] = text
    .split('\n')
    .map((line) => line.replace(/#.*/, ''))
    .filter(Boolean);
  const rows = lines.map((line) => line.split(' ').map(Number));
  expect(head).toBe(`double signals(${rows.length},${keys.length})`);
  expect(
    rows.filter(
      (row, i) =>
        row.length !== keys.length ||
        row.some(Number.isNaN) ||
        row[0] < rows[i - 1]?.[0] ||
        row[0] === rows[i - 2]?.[0],
    ),
  ).toEqual([]);
  function valueAt(key, t) {
    const index = rows.findLastIndex((row) => row[0] <= t);
    const [a, b, column] = [rows[index], rows[index + 1], keys.indexOf(key)];
    return a[column] + ((b[column] - a[column]) * (t - a[0])) / (b[0] - a[0]);
  }
  return { keys: keys.slice(1), rows, valueAt };
}

const shift = { id: 's', type: 'schedule', triggerDateTime: '2026-01-01T08:00' };
const oneDay = { stopDateTime: '2026-01-02' };

describe.each(validCases().filter(({ from, to }) => from < to))('$name', ({ design, from, to, expect: wanted }) => {
  test('csv has the windows of the reference', () => {
    const rows = readCsv(exported('csv', design, { from, to }).text);
    const slack = wanted.slack ?? 5e-5;
    for (const [id, windows] of Object.entries(wanted.windows)) {
      const ends = windows.flat();
      const got = rows.filter(({ block }) => block === id).flatMap(({ t0, t1 }) => [Number(t0), Number(t1)]);
      expect(got.map((t, i) => (Math.abs(t - ends[i]) <= slack ? ends[i] : t))).toEqual(ends);
    }
    expect(rows.filter((row, i) => Number(row.t0) < Number(rows[i - 1]?.t0))).toEqual([]);
  });

  test('table and series give the same signals', () => {
    const blocks = design.blocks
      .filter(({ type }) => type !== 'edge' && (type !== 'simDateTime' || to - from < 1e6))
      .map(({ id }) => id);
    const table = readTable(exported('table', design, { from, to, blocks }).text);
    const series = readCsv(
      exported('series', design, { from, to, blocks, step: Math.ceil((to - from) * 19.3) / 1000 }).text,
    );
    expect(series.length).toBeGreaterThan(40);
    for (const [column, key] of table.keys.entries()) {
      const isCurved = /sine|integrator|sum|product/.test(design.blocks.find(({ id }) => id === key)?.type);
      const largest = table.rows.reduce((most, row) => Math.max(most, Math.abs(row[column + 1])), 0);
      const slack = isCurved ? 2e-3 * largest : 1e-4;
      expect(
        series.filter((row) => !(Math.abs(table.valueAt(key, Number(row.t)) - (row[`${key}.y`] ?? row[key])) <= slack)),
      ).toEqual([]);
    }
  });
});

test('a series steps in elapsed time through a clock change', () => {
  const design = designOf([{ ...shift, triggerDateTime: '2026-10-25T02:00 CET' }], {
    startDateTime: '2026-10-25T01:00',
  });
  expect(exported('series', design, { to: 3 * 3600, step: 3600 }).text).toBe(`utc,local,t,s
2026-10-24T23:00:00Z,2026-10-25T01:00:00+02:00,0,0
2026-10-25T00:00:00Z,2026-10-25T02:00:00+02:00,3600,0
2026-10-25T01:00:00Z,2026-10-25T02:00:00+01:00,7200,1
`);
});

test('a table writes a step as one time twice, and counts events', () => {
  const design = designOf([shift, { id: 'e', type: 'edge' }], oneDay, ['s > e.u']);
  expect(readTable(exported('table', design).text).rows).toEqual([
    [0, 0, 0],
    [28800, 0, 0],
    [28800, 1, 1],
    [30600, 1, 1],
    [30600, 0, 1],
    [86400, 0, 1],
  ]);
});

test('a table that starts before t = 0 says how to read that part', () => {
  const [early, usual] = [-3600, 0].map((from) => exported('table', designOf([shift], oneDay), { from }).text);
  expect(early).toContain('columns = 2:2, startTime = -3600, shiftTime = 0)');
  expect(usual).toContain('columns = 2:2)');
});

test('a table samples a curve at the given step', () => {
  const design = designOf([{ id: 'w', type: 'sine', f: 1 / 86400 }], oneDay);
  const { text, notes } = exported('table', design, { step: 21600 });
  expect(readTable(text).rows.map(([t, value]) => [t, Math.round(value * 1e9) / 1e9 + 0])).toEqual([
    [0, 0],
    [21600, 1],
    [43200, 0],
    [64800, -1],
    [86400, 0],
  ]);
  expect(notes).toEqual(['w: Its curves are sampled every 6 h; its steps are exact.']);
});

test('names stay text', () => {
  const design = { ...designOf([{ ...shift, name: AWKWARD_NAME }], oneDay), name: 'x\ndouble evil(1,1)' };
  expect(readCsv(exported('csv', design).text).map(({ name, t0 }) => [name, t0])).toEqual([
    [`'${AWKWARD_NAME}`, '28800'],
  ]);
  const { text } = exported('table', design);
  expect(readTable(text).rows.length).toBe(6);
  expect(JSON.parse(/^# Column 2: s (.*)$/m.exec(text)[1])).toBe(AWKWARD_NAME);
  expect(JSON.parse(exported('json', design).text).blocks[0].name).toBe(AWKWARD_NAME);
});

test('json of some blocks brings along what feeds them', () => {
  const blocks = [shift, { id: 'a', type: 'not' }, { id: 'b', type: 'not' }, { id: 'c', type: 'not' }];
  const design = designOf(blocks, {}, ['s > a.u', 'a > b.u', 's > c.u']);
  const part = JSON.parse(exported('json', design, { blocks: ['b'] }).text);
  expect(part.blocks.map(({ id }) => id)).toEqual(['s', 'a', 'b']);
  expect(openDesign(part).windows('b')).toEqual(openDesign(design).windows('b'));
});

test.each([
  ['csv', ['s']],
  ['ics', ['s']],
  ['series', ['s']],
  ['table', ['s']],
  ['table', ['p']],
  ['table', ['w']],
  ['modelica', ['s']],
])('%s of %j refuses a century of milliseconds by the limit', (format, blocks) => {
  const dense = { ...shift, repetition: 0.001, onTime: 0.0005, exceptDates: ['2026-02-02'] };
  const others = [
    { id: 'p', type: 'profile', points: [[0, 1]] },
    { id: 'w', type: 'sine', f: 50 },
  ];
  const design = designOf([dense, ...others], { stopDateTime: '2126-01-01' }, ['s > p.trigger']);
  expect(() => exported(format, design, { blocks, step: format === 'series' ? 1 : undefined })).toThrow(
    'limit of 5 million rows',
  );
});
