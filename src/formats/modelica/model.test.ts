import { describe, expect, test } from 'vitest';
import { openDesign } from '../../engine';
import { designOf } from '../../testing/designs';
import { AWKWARD_NAME, exported, validCases } from '../../testing/exports';

const STRING = /"(?:[^"\\\n]|\\["\\n])*"/g;
const schedule = (keys) => ({ id: 's', type: 'schedule', triggerDateTime: '2026-01-05T08:00', ...keys });

/** The components by name, after checking what a parser would: strings, brackets, unique names, and ends of wires. */
function readModel(text) {
  const code = text.replace(/^ *\/\/.*$/gm, '').replace(/ {2}block Profile[^]*?end Profile;/, '');
  const bare = code.replace(STRING, '""');
  expect(bare).toMatch(/^model (\w+)[\w\s"(){}[\].,;=+-]*\nend \1;\n$/);
  let brackets = bare.replace(/[^(){}[\]]/g, '');
  while (/\(\)|\{\}|\[\]/.test(brackets)) brackets = brackets.replace(/\(\)|\{\}|\[\]/g, '');
  expect(brackets).toBe('');
  const found = [...code.matchAll(/^ {2}(?:inner )?([A-Z][\w.]*) (\w+)([^]*?)\n {4}annotation\(Placement/gm)];
  const components = Object.fromEntries(
    found.map(([, type, name, rest]) => [name, { type: type.split('.').at(-1), rest }]),
  );
  expect(Object.keys(components).length).toBe(found.length);
  const wires = [...code.matchAll(/connect\((\S+), (\S+)\)/g)].map(([, from, to]) => [from, to]);
  expect(wires.flat().filter((end) => !components[end.split('.')[0]])).toEqual([]);
  expect(new Set(wires.map(([, to]) => to)).size).toBe(wires.length);
  return { components, wires };
}

/** A zone record as the library's rule text, which the engine reads. */
function ruleOf(record) {
  const value = (key) => new RegExp(`${key} = "?(\\w+)`).exec(record)[1];
  const time = (key, isSigned) => {
    const [sign, ...fields] = new RegExp(`${key} = [\\w.]+\\((.*?)\\)`).exec(record)[1].split(', ');
    return (isSigned ? (sign === '1' ? '+' : '-') : '') + fields.map((field) => field.padStart(2, '0')).join(':');
  };
  const change = (end) =>
    `,M${value(`${end}Month`)}.${value(`${end}Week`)}.${value(`${end}Day`)}/${time(`${end}Time`)}`;
  const daylight = value('daylightName') + time('daylightOffset', true) + change('start') + change('end');
  return value('standardName') + time('standardOffset', true) + (value('hasDaylightSaving') === 'true' ? daylight : '');
}

/** A source's windows, from nothing but the model's text. */
function windowsOf(components, name, from, to) {
  const { type, rest } = components[name];
  const value = (key, text = rest) => JSON.parse(new RegExp(`\\b${key} = ("[^"]*"|[\\w.+-]+)`).exec(text)[1]);
  const list = (key, text) => JSON.parse(`[${new RegExp(`${key} = \\{([^}]*)`).exec(text)?.[1] ?? ''}]`);
  if (type === 'BooleanConstant') return value('k') ? [from, to] : [];
  if (type === 'BooleanTable') {
    const ends = [...(value('startValue') ? [from] : []), ...list('table', rest)];
    return ends.length % 2 ? [...ends, to] : ends;
  }
  const system = components.dateTimeSystem.rest;
  const block = schedule({
    triggerDateTime: value('triggerDateTime'),
    onTime: value('onTime'),
    repetition: value('repetition'),
  });
  const design = designOf([{ ...block, triggerTimezone: ruleOf(rest.includes('Timezone(') ? rest : system) }], {
    startDateTime: value('startDateTime', system),
    timezone: ruleOf(system),
    workdays: list('days', system),
    holidays: list('holidays', system),
    withLeapSeconds: value('withLeapSeconds', system),
  });
  return openDesign(design)
    .windows('s', from, to)
    .flatMap(({ t0, t1 }) => [t0, t1]);
}

test.each(validCases().filter(({ to }) => to > 0))(
  'the model of $name has the same windows',
  ({ design, from, to }) => {
    const { text } = exported('modelica', design, { from, to });
    const { components } = readModel(text);
    const start = Number(/StartTime = ([^,]+)/.exec(text)[1]);
    for (const { id } of design.blocks.filter(({ type }) => type === 'schedule')) {
      const wanted = openDesign(design).windows(id, start, to);
      expect(windowsOf(components, id, start, to)).toEqual(wanted.flatMap(({ t0, t1 }) => [t0, t1]));
    }
  },
);

describe("the library's Schedule is used only where it gives our result", () => {
  test.each([
    [{}, 'triggerDateTime = "2026-01-05T08:00:00", onTime = 1800, repetition = "daily"'],
    [
      { triggerDateTime: '2026-01-03T08:00', repetition: 'workday' },
      '"2026-01-05T08:00:00", onTime = 1800, repetition = "workdays"',
    ],
    [{ triggerDateTime: '2020-06-01T23:45' }, '"2025-12-31T23:45:00"'],
    [{ repetition: { every: [{ unit: 'minute', count: 75 }] } }, 'repetition = "4500"'],
    [{ repetition: 0.001, onTime: 0.0005 }, 'repetition = "0.001"'],
    [{ repetition: { rrule: 'FREQ=WEEKLY;BYDAY=TU' } }, '"2026-01-06T08:00:00", onTime = 1800, repetition = "weekly"'],
    [{ triggerDateTime: '2026-10-25T02:30 CET' }, '"2026-10-25T02:30:00 CET"'],
    [{ offTime: '12:00' }, 'onTime = 14400'],
    [{ triggerTimezone: 'Australia/Sydney' }, 'startMonth = 10, startWeek = 1, startDay = 0'],
    [{ repetition: 'monthly' }, 'repetition = "monthly"'],
  ])('%j', (keys, words) => {
    const { s } = readModel(exported('modelica', designOf([schedule(keys)])).text).components;
    expect(s).toEqual({ type: 'Schedule', rest: expect.stringContaining(words) });
  });

  test.each([
    [{ triggerDateTime: '2026-01-05T02:30' }, '02:30 does not exist on Sun 29 Mar 2026'],
    [{ triggerDateTime: '2026-06-01T02:30' }, '02:30 happens twice on Sun 25 Oct 2026'],
    [{ triggerDateTime: '2026-01-30T08:00', repetition: 'monthly' }, 'stays on the earlier day'],
    [{ triggerDateTime: '2026-11-05T08:00', repetition: 'monthly' }, 'skips January'],
    [{ onTime: 86400 }, 'touch or overlap'],
    [{ repetition: 'hourly', onTime: 3600 }, 'touch or overlap'],
    [{ triggerDateTime: '2026-01-05T22:00', offTime: '06:00' }, 'differ in length'],
    [{ exceptDates: ['2026-05-05'] }, 'first differ on Tue 5 May 2026'],
    [{ repetition: 7200, endDateTime: '2026-02-01' }, 'cannot end'],
    [{ repetition: { rrule: 'FREQ=MONTHLY;BYDAY=-1FR' } }, 'no repetition'],
    [{ triggerTimezone: 'Australia/Lord_Howe' }, 'cannot describe the zone'],
  ])('%j becomes a table', (keys, cause) => {
    const { text, notes } = exported('modelica', designOf([schedule(keys)], { stopDateTime: '2027-03-01' }));
    expect(readModel(text).components.s.type).toBe('BooleanTable');
    expect(notes).toEqual([expect.stringContaining(cause)]);
  });
});

test.each([
  ['Europe/Berlin', 'CET+01:00:00CEST+01:00:00,M3.5.0/02:00:00,M10.5.0/03:00:00'],
  ['America/St_Johns', 'NST-03:30:00NDT+01:00:00,M3.2.0/02:00:00,M11.1.0/02:00:00'],
  ['Asia/Kathmandu', 'STD+05:45:00'],
])('the record of %s', (timezone, rule) => {
  const { text } = exported('modelica', designOf([schedule({})], { timezone, stopDateTime: '2026-01-08' }));
  expect(ruleOf(readModel(text).components.dateTimeSystem.rest)).toBe(rule);
});

test('every input gets a source of its own type', () => {
  const types = { s: 'schedule', clock: 'simDateTime', total: 'sum', all: 'and', meter: 'integrator', idle: 'not' };
  const blocks = Object.entries(types).map(([id, type]) => (id === 's' ? schedule({}) : { id, type }));
  const wires = [
    's > total.u',
    'clock.hours > total.u',
    'clock.isHoliday > all.u',
    'total > meter.u',
    's > meter.reset',
  ];
  const design = designOf(blocks, { holidays: ['2026-05-01'] }, wires);
  const model = readModel(exported('modelica', design).text);
  const typed = (end) => end.replace(/^\w+/, (name) => model.components[name].type);
  expect(model.wires.map((ends) => ends.map(typed).join(' > ')).sort()).toEqual([
    'BooleanConstant.y > Not.u',
    'BooleanTable.y > And.u[1]',
    'BooleanToReal.y > MultiSum.u[1]',
    'IntegerToReal.y > MultiSum.u[2]',
    'MultiSum.y > Integrator.u',
    'Schedule.y > BooleanToReal.u',
    'Schedule.y > Integrator.reset',
    'SimDateTime.hours > IntegerToReal.u',
  ]);
});

test('keywords are renamed, and names stay text', () => {
  const blocks = [
    schedule({ id: 'end', name: AWKWARD_NAME }),
    schedule({ id: 'end_1', name: '<html><b>' }),
    schedule({ id: 'time' }),
  ];
  const { text, fileName } = exported('modelica', { ...designOf(blocks), name: '3 Öfen"; end X;' });
  const { components } = readModel(text);
  expect(Object.keys(components).sort()).toEqual(['dateTimeSystem', 'end_1', 'end_2', 'time_1']);
  expect(JSON.parse(components.end_2.rest.match(STRING).at(-1))).toBe(AWKWARD_NAME);
  expect(components.end_1.rest).toContain('" <html><b>"');
  expect(fileName).toBe('Design3OfenEndX.mo');
});

test.each([
  [{ onTime: 0 }, 'the constant false', 'BooleanConstant'],
  [{ triggerDateTime: '2025-01-01T00:00', repetition: 'hourly', onTime: 3600 }, 'the constant true', 'BooleanConstant'],
  [{ triggerDateTime: '2026-01-05T02:30' }, 'a table of its times', 'BooleanTable'],
])('the note on %j names what is written', (keys, words, type) => {
  const { text, notes } = exported('modelica', designOf([schedule(keys)], { stopDateTime: '2027-03-01' }));
  expect(notes).toEqual([expect.stringContaining(`Written as ${words}, because`)]);
  expect(readModel(text).components.s.type).toBe(type);
});
