import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version3 } from '../testing/designs';
import { DesignError, openDesign } from './index';

const DAY = 86_400;

describe('the examples in the published types', () => {
  /** Each example as a program, in which `value; // result` has become an expectation. */
  const examples = ['index.ts', 'publicTypes.ts', 'support/errors.ts'].flatMap((file) =>
    [
      ...readFileSync(new URL(file, import.meta.url), 'utf8').matchAll(
        /@example\n([^]*?)\*\/\s*(?:export \w+ )?(\w+)/g,
      ),
    ].map(([, text, name]) => ({
      name,
      code: text.replace(/^ *\*/gm, '').replace(/^ *(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);'),
    })),
  );
  const run = (code, design?) =>
    new Function('expect', 'openDesign', 'DesignError', 'design', `{${code}}`)(expect, openDesign, DesignError, design);
  const opened = () => run(`${examples[0].code.replace(/^expect.*/m, '')} return design;`);

  test('are on every public call', async () => {
    const names = [...Object.keys(await import('./index')), ...Object.keys(opened())];
    expect(examples.map(({ name }) => name).sort()).toEqual(names.sort());
  });

  test.each(examples)('$name gives what its example says', ({ code }) => {
    expect.hasAssertions();
    run(code, opened());
  });
});

describe('nextChange', () => {
  const SOURCES = {
    shift: { triggerDateTime: '2026-01-01T02:30', repetition: 'workdays', offTime: '06:00' },
    pulse: { triggerDateTime: '2026-01-01T00:00', repetition: 0.002, onTime: 0.001 },
    monthly: { triggerDateTime: '2026-01-31T08:00', repetition: 'monthly', onTime: 60 },
    hours: { type: 'hours', periods: [{ days: [1, 5], from: '22:00', to: '02:30' }] },
    sun: { type: 'daylight', latitude: 78.22, longitude: 15.65 },
  };

  test('steps through the ends of the listed windows', () => {
    const source = fc.constantFrom('shift', 'monthly', 'hours', 'sun');
    const zone = fc.constantFrom('Europe/Berlin', 'Australia/Lord_Howe', 'America/Havana', 'Pacific/Apia');
    const property = fc.property(source, zone, fc.nat(1900 * 365), (name, timezone, day) => {
      const design = openDesign(version3([SOURCES[name]], { timezone }));
      const [from, to] = [day * DAY, (day + 200) * DAY];
      const stepped = [];
      for (let t = design.nextChange('s', from); t < to; t = design.nextChange('s', t)) stepped.push(t);
      const listed = design.windows('s', from, to).flatMap(({ t0, t1 }) => [t0, t1]);
      expect(stepped).toEqual(listed.filter((t) => t > from && t < to));
    });
    fc.assert(property, seeded(30));
  });

  test('finds a change that is centuries away', () => {
    const late = { id: 'late', triggerDateTime: '3900-06-01T00:00', repetition: '', onTime: DAY };
    const design = openDesign(
      version3([SOURCES.sun, late, { id: 'both', type: 'and' }], {}, ['s > both.u', 'late > both.u']),
    );
    expect(design.nextChange('both', 0)).toBe(design.toTime('3900-06-01'));
  });

  test.each(Object.keys(SOURCES))('is null for %s or its opposite', (name) => {
    const blocks = [SOURCES[name], { id: 'not', type: 'not' }, { id: 'or', type: 'or' }];
    expect(openDesign(version3(blocks, {}, ['s > not.u', 's > or.u', 'not > or.u'])).nextChange('or', 0)).toBe(null);
  });

  test.each([[[]], [[{ from: '00:00', to: '24:00' }]]])('is null for the hours %j', (periods) => {
    const design = openDesign(version3([{ type: 'hours', periods }]));
    expect([0, design.toTime('4000-06-01'), Infinity].map((t) => design.nextChange('s', t))).toEqual([
      null,
      null,
      null,
    ]);
  });

  test('refuses a number, and a time that is none', () => {
    const design = openDesign(version3([SOURCES.shift, { id: 'c', type: 'constant', value: 1 }]));
    expect(() => design.nextChange('c', 0)).toThrow(/^id: "c" has no changes between on and off/);
    expect(() => design.nextChange('s', NaN)).toThrow(/^t: Must be simulation seconds/);
  });
});

describe('Dates', () => {
  const design = openDesign(version3([], { startDateTime: '2016-12-31', timezone: 'UTC', withLeapSeconds: true }));

  test('go there and back, to the millisecond, in every supported year', () => {
    const date = fc.date({ min: new Date(0), max: new Date('4000-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(date, (one) => void expect(design.toDate(design.toTime(one))).toEqual(one)),
      seeded(300),
    );
  });

  test('count a leap second, which they cannot show', () => {
    expect(design.toTime(new Date('2017-01-01T00:00Z'))).toBe(DAY + 1);
    expect(design.toDate(DAY)).toEqual(new Date('2016-12-31T23:59:59Z'));
  });

  test('are refused where they are no time of a design', () => {
    expect(() => design.toTime(new Date('never'))).toThrow('date: It is an invalid Date.');
    expect(() => design.toTime(new Date('1900-01-01'))).toThrow(/^date: 1900.* outside the supported years/);
    expect(() => design.toDate(1e12)).toThrow(/^t: .* outside the supported years/);
  });
});
