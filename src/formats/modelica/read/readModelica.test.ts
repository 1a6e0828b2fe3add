import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openDesign } from '../../../engine';
import { compileStrictly } from '../../../engine/model/compile';
import { DesignError } from '../../../engine/support/errors';
import { seeded } from '../../../testing/designs';
import { ENCODINGS } from '../../../testing/files';
import { NeedsOption } from '../../reading/reading';
import { readFileText } from '../../text/fileText';
import { looksLikeModelica } from './looksLikeModelica';
import { readModelica } from './readModelica';

const KILN = readFileSync('test/fixtures/schedules/Kiln.mo', 'utf8');
const PLANT = readFileSync('test/fixtures/schedules/Plant.mo', 'utf8');
const SYSTEM = 'inner DateTime.DateTimeSystem dateTimeSystem(startDateTime = "2026-01-01T00:00");';

const read = (text, options = {}) => readModelica(text, { thisYear: 2026, ...options });
const modelOf = (body, stop = 365 * 86_400) =>
  `model M\n${SYSTEM}\n${body}\nannotation(experiment(StopTime = ${stop}));\nend M;`;
const notesOf = ({ notes }) => notes.map(({ line, message }) => `${line}: ${message}`);
const wiresOf = ({ design }) => design.connections.map(({ from, to }) => `${from} > ${to}`).sort();

test('the kiln fires on workdays, and its wall is named as left out', () => {
  const { design, notes, sources } = read(KILN);
  const windows = openDesign(design).windows('firing', 0, 604_800);
  expect(windows.map(({ t0, t1 }) => [t0 / 3600, t1 / 3600])).toEqual([
    [30, 34],
    [54, 58],
    [150, 154],
  ]);
  expect(design).toMatchObject({
    version: 1,
    name: 'Kiln',
    system: { timezone: 'Europe/Paris', stopDateTime: '2026-04-08T00:00', position: { x: -280, y: -280 } },
  });
  expect(notes).toEqual([{ kind: 'left out', line: 9, message: expect.stringContaining('wall is left out') }]);
  expect(sources.get('firing')).toEqual({ first: 8, last: 8 });
});

test.each(Object.entries(ENCODINGS))('%s reads the same', (_, encode) => {
  const text = readFileText(encode(KILN));
  expect(looksLikeModelica(text)).toBe(true);
  expect(read(text)).toEqual(read(KILN));
});

test.each(['0 2 * * * model x', 'model year,date\n1,2', '{"within": 1}', 'class schedule\n', ''])(
  '%j is not Modelica',
  (text) => expect(looksLikeModelica(text)).toBe(false),
);

describe('a package', () => {
  test('offers the models that have a system', () => {
    expect(() => read(PLANT)).toThrow(expect.objectContaining({ option: 'className', choices: ['Works', 'Winter'] }));
    expect(() => read(PLANT, { className: 'Nope' })).toThrow('no model "Nope"');
  });

  test('has imports, constants, submodels and helper classes', () => {
    const reading = read(PLANT, { className: 'Site.Plant.Works' });
    expect(reading.design.system).toMatchObject({
      timezone: 'Europe.CET_CEST',
      workdays: [1, 2, 3, 4, 5, 6],
      holidays: ['2026-05-01'],
    });
    expect(reading.design.blocks).toMatchObject([
      { id: 'line_shift', triggerDateTime: '2026-04-27T06:00', onTime: 28_800, repetition: 'workdays' },
      { id: 'cleaning', onTime: 900, repetition: 'weekly', triggerTimezone: 'America/New_York' },
      { id: 'mill', type: 'profile', gain: 0.001 },
      { id: 'meter', type: 'integrator', k: 1 / 3600 },
      { id: 'net', type: 'sum' },
      { id: 'net_2', type: 'sum', gain: -1 },
    ]);
    expect(wiresOf(reading)).toEqual([
      'cleaning > meter.reset',
      'line_shift > mill.trigger',
      'mill > net.u',
      'net > meter.u',
      'net_2 > net.u',
    ]);
    expect(notesOf(reading).join('\n')).toMatch(
      /sun is left out[^]*net.u2 is left unwired[^]*connection to sun.y[^]*This equation is left out/,
    );
    const [mill, meter] = ['mill', 'meter'].map(
      (id) => reading.design.blocks.find((block) => block.id === id).position,
    );
    expect([meter.x - mill.x >= 240, meter.y]).toEqual([true, mill.y]);
  });

  test('has a model that modifies the one it extends', () => {
    const { design } = read(PLANT, { className: 'Winter' });
    expect(design.system).toMatchObject({ startDateTime: '2026-12-01T00:00', stopDateTime: '2026-12-08T00:00' });
    expect(design.blocks[0].onTime).toBe(6 * 3600);
  });

  test('has a model without a system, which needs a zone', () => {
    expect(() => read(PLANT, { className: 'Line' })).toThrow(expect.objectContaining({ option: 'timezone' }));
    expect(read(PLANT, { className: 'Line', timezone: 'UTC' }).design.system.timezone).toBe('UTC');
  });
});

test.each([
  ['-2^2 + 10', 6],
  ['2*(3 + 4)/7 - 1', 1],
  ['if n > 2 and not false then 5 elseif n == 1 then 6 else 7', 5],
  ['hours[n]*3600', 10_800],
  ['max(hours) + mod(7, n) + integer(2.5)', 6],
  ['Modelica.Units.Conversions.from_hour(1.5e0)', 5400],
])('%s is %d', (expression, onTime) => {
  const body = `parameter Integer n = 3; parameter Real hours[:] = 1:3; DateTime.Basic.Schedule s(onTime = ${expression});`;
  expect(read(modelOf(body)).design.blocks[0].onTime).toBe(onTime);
});

test.each([
  ['DateTime.Basic.Schedule s(onTime = Other.length);', 'Other.length is not defined in this file'],
  ['parameter Real a = b, b = a; DateTime.Basic.Schedule s(onTime = a);', 'depends on itself'],
  ['DateTime.Basic.Schedule s[3];', 'an array of components'],
  ['DateTime.Basic.Schedule s if 1 > 2;', 'its condition is false'],
  ['Modelica.Blocks.Continuous.Integrator s(y_start = 5);', 'its y_start can only be 0'],
  ['Modelica.Blocks.Sources.CombiTimeTable s(tableOnFile = true);', 'tableOnFile'],
])('%s is left out', (body, words) => {
  const { design, notes } = read(modelOf(body));
  expect(design.blocks).toEqual([]);
  expect(notes).toEqual([{ kind: 'left out', line: 3, message: expect.stringContaining(words) }]);
});

test('a wire that a design cannot have is left out', () => {
  const reading = read(modelOf('Modelica.Blocks.Logical.Not a, b;\nequation\nconnect(b.u, a.y);\nconnect(b.y, a.u);'));
  expect(reading.design.connections).toHaveLength(1);
  expect(notesOf(reading)).toEqual([expect.stringMatching(/^[56]: This connection is left out.*cycle/)]);
});

test.each([
  ['table = [0, 0; 10, 10]', [0, 5, 15]],
  ['table = [0, 1; 10, 3], smoothness = Modelica.Blocks.Types.Smoothness.ConstantSegments', [1, 1, 3]],
  ['table = [0, 2; 4, 4], startTime = 3, offset = {1}, extrapolation = Extrapolation.HoldLastPoint', [1, 4, 5]],
  ['table = [0, 9, 0; 1, 9, 10], timeScale = 10, columns = {3}', [0, 5, 15]],
])('CombiTimeTable(%s)', (settings, values) => {
  const { design } = read(modelOf(`Modelica.Blocks.Sources.CombiTimeTable t(${settings});`, 20));
  expect([0, 5, 15].map((t) => openDesign(design).valueAt('t', t))).toEqual(
    values.map((value) => expect.closeTo(value)),
  );
});

test.each([
  ['"2026-01-09T05:00", repetition = "firstDayInMonth"', 'it also runs on Fri 9 Jan 2026'],
  ['"2025-11-05T05:00", repetition = "monthly"', 'skips January'],
  ['"2026-01-31T05:00", repetition = "monthly"', 'stays on the earlier day'],
  ['"2026-01-05T02:30"', '02:30 does not exist on Sun 29 Mar 2026'],
  ['"2026-10-25T02:30"', 'it stops'],
  ['"2026-01-05T02:30", repetition = "hourly", onTime = 3600', 'touch or overlap'],
  ['"2026-01-05T08:00", triggerTimezone = DateTime.Data.Timezones.Africa.Casablanca', 'one rule for all years'],
])('a Schedule from %s would differ in the library', (settings, words) =>
  expect(notesOf(read(modelOf(`DateTime.Basic.Schedule s(triggerDateTime = ${settings});`)))).toEqual([
    expect.stringContaining(words),
  ]),
);

const doubling = (line) => Array.from({ length: 30 }, (_, n) => line(n)).join('\n');

test.each([
  ['an empty file', '', 'line 1: This is not valid Modelica: expected a model or a package'],
  [
    'another library',
    'model Ball Real h; equation der(h) = -1; end Ball;',
    'No model in this Modelica file uses the DateTime library',
  ],
  [
    'a missing semicolon',
    modelOf('Real a\nReal b;'),
    'line 4: This is not valid Modelica: expected ";", but found "Real"',
  ],
  ['an open string', modelOf('Real a "b;'), 'line 3: This " is never closed'],
  ['an open comment', modelOf('/* a'), 'line 3: This comment is never closed'],
  ['the wrong end', 'model A\nend B;', 'line 2: This ends "B"'],
  [
    'an impossible date',
    modelOf('DateTime.Basic.Schedule s(triggerDateTime = "2026-02-30T08:00");'),
    'line 3, s.triggerDateTime: "2026-02-30T08:00" does not exist',
  ],
  ['an unknown zone', KILN.replace('Paris', 'Atlantis'), 'line 5: The system cannot be used'],
  ['a stop after 4000', modelOf('', 1e300), 'outside the supported years'],
  ['deep brackets', modelOf(`Real a = ${'('.repeat(1e5)}`), 'the limit is 32 levels'],
  ['deep classes', 'package P '.repeat(1e5), 'the limit is 32 levels'],
  ['a class in itself', modelOf('M m;'), 'holds or extends itself'],
  ['classes that double', doubling((n) => `model C${n} C${n + 1} a, b; end C${n};`), 'too large'],
  [
    'strings that double',
    modelOf(
      `${doubling((n) => `parameter String s${n} = s${n + 1} + s${n + 1};`)} parameter String s30 = "x"; DateTime.Basic.Schedule s(repetition = s0);`,
    ),
    'too large',
  ],
  ['a vast array', modelOf('Modelica.Blocks.Math.MultiSum s(k = fill(1, 1000000, 1000000));'), 'too large'],
  [
    'too many blocks',
    modelOf(`Modelica.Blocks.Logical.Not ${Array.from({ length: 5001 }, (_, n) => `n${n}`)};`),
    'the limit is 5,000 blocks',
  ],
  ['a huge file', ' '.repeat(11e6), '10 MB'],
])('%s is refused', (_, text, words) => expect(() => read(text)).toThrow(words));

test('a damaged model gives a valid design or a refusal', () => {
  const pieces = PLANT.match(/"[^"]*"|\w+|\s+|./g);
  const word = fc.constantFrom(
    '',
    '0',
    '-1',
    '1e999',
    '""',
    '{}',
    '[1]',
    'true',
    'constructor',
    '__proto__',
    ...pieces,
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(pieces.length - 1), word), { minLength: 1, maxLength: 2 }), (changes) => {
      const text = changes.reduce((all, [at, piece]) => all.with(at, piece), pieces).join('');
      let design;
      try {
        design = read(text, { className: 'Works' }).design;
      } catch (error) {
        if (error instanceof DesignError || error instanceof NeedsOption) return;
        throw error;
      }
      compileStrictly(design);
    }),
    seeded(400),
  );
});
