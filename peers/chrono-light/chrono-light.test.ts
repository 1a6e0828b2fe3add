import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileStrictly } from '../../src/engine/model/compile';
import { CRATE_UNITS, fieldsOfWall } from '../../src/formats/scale/codec';
import { readScale } from '../../src/formats/scale/read';
import { designOf, seeded, version2 } from '../../src/testing/designs';
import { exported } from '../../src/testing/exports';
import { peer } from '../peer';

const { ask } = peer('chrono-light');
const DAY = 86_400_000;
const STEPS = 8;

/** Times are Unix milliseconds. */
const ms = (text) => Date.parse(`${text}Z`);
const textOf = (time) => new Date(time).toISOString().slice(0, -1);
const fieldsOf = (time) => Object.values(fieldsOfWall(time * 1000));

function nextOf(design) {
  const { triggers } = compileStrictly(design).blocks[0];
  return (time) => {
    const next = triggers.next((time + 1) * 1000);
    return Number.isFinite(next) ? next / 1000 : null;
  };
}

/** Asks just before the start and at each of our instants, so that none can lie between, and then much later. */
function walk(design, start, far) {
  const next = nextOf(design);
  const times = [start - 2 * DAY];
  while (times.length < STEPS && next(times.at(-1)) !== null) times.push(next(times.at(-1)));
  // The crate misses an overflowed day if it is asked in the first days of a month: see the last test.
  const mayOverflow = new Date(start).getUTCDate() > 28;
  const asked = [...times, start + far].filter(
    (time) => !mayOverflow || new Date(time).getUTCDate() > 3 || times.length === 1,
  );
  return { asked: asked.map(fieldsOf), wanted: asked.map(next) };
}

const anyStart = fc
  .tuple(
    fc.integer({ min: 1972, max: 2090 }),
    fc.integer({ min: 0, max: 11 }),
    fc.oneof(fc.integer({ min: 1, max: 28 }), fc.constantFrom(1, 29, 30, 31)),
    fc.oneof(fc.constant(0), fc.integer({ min: 0, max: DAY - 1 })),
  )
  .map(([year, month, day, time]) => Date.UTC(year, month, day) + time);
const anySchedule = fc.record({
  start: anyStart,
  series: fc.array(fc.record({ unit: fc.constantFrom(...CRATE_UNITS), count: fc.integer({ min: 1, max: 30 }) }), {
    maxLength: 3,
  }),
  // Few are endless, as the export follows those to the year 4000.
  life: fc.option(
    fc.integer({ min: 0, max: 2000 }).map((days) => days * DAY),
    { freq: 30 },
  ),
  far: fc.integer({ min: 0, max: 3000 * DAY }),
});

test('the crate decodes our bytes and gives our instants', async () => {
  const others = ['daily', 'weekly', 5400, { rrule: 'FREQ=WEEKLY;BYDAY=TU,FR' }, { cron: '15 6,18 * * *' }];
  const anyCase = fc.tuple(
    anySchedule,
    fc.constantFrom('UTC', 'UTC', '+09:00', '-03:30'),
    fc.option(fc.constantFrom(...others), { freq: 2 }),
  );
  const cases = fc.sample(anyCase, seeded(300)).flatMap(([{ start, series, life, far }, timezone, other]) => {
    const repetition = other ?? (series.length > 0 ? { every: series, monthEnd: 'overflow' } : '');
    const keys = {
      triggerDateTime: textOf(start),
      repetition,
      ...(life !== null && { endDateTime: textOf(start + life) }),
    };
    const design = version2([keys], { timezone });
    try {
      return { hex: exported('scale', design).text, ...walk(design, start, far) };
    } catch (error) {
      expect(error.message).toContain('cannot be written for chrono-light');
      return [];
    }
  });
  expect(cases.length).toBeGreaterThan(250);
  const answers = await ask(
    'our bytes',
    cases.map(({ hex, asked }) => ({ hex, asked })),
  );
  expect(answers).toEqual(cases.map(({ hex, wanted }) => ({ hex: hex.trim().slice(2), next: wanted })));
});

test('we read what the crate encodes, and give its instants', async () => {
  const schedules = fc.sample(anySchedule, { ...seeded(200), seed: 7 });
  const questions = schedules.map(({ start, series, life }) => ({
    start: fieldsOf(start),
    series: series.map(({ unit, count }) => [unit, count]),
    ...(life !== null && { end: fieldsOf(start + life) }),
    asked: [],
  }));
  const encoded = await ask('its bytes', questions, (answers) => answers.map(({ hex }) => hex));
  const walks = schedules.map(({ start, far }, index) =>
    walk(readScale(encoded[index], { thisYear: 2026 }).design, start, far),
  );
  const instants = await ask(
    'its instants',
    questions.map((question, index) => ({ ...question, asked: walks[index].asked })),
    (answers) => answers.map(({ next }) => next),
  );
  expect(instants).toEqual(walks.map(({ wanted }) => wanted));
});

test('each difference in docs/differences.md is real', async () => {
  const questions = [
    ['2026-03-28T08:00', 'day', '2026-03-28T12:00'],
    [[2026, 2, 30, 8, 0, 0, 0], 'day', '2026-01-01T00:00'],
    ['2026-01-31T08:00', 'month', '2026-02-10T00:00'],
    ['2026-01-31T08:00', 'month', '2026-03-01T12:00'],
  ].map(([start, unit, asked]) => ({
    start: Array.isArray(start) ? start : fieldsOf(ms(start)),
    series: [[unit, 1]],
    asked: [fieldsOf(ms(asked))],
  }));
  const [zone, impossible, lacking, between] = await ask('differences', questions, (answers) =>
    answers.map(({ next }) => next[0]),
  );
  const ours = (triggerDateTime, unit, asked, timezone = 'UTC', monthEnd?) =>
    nextOf(designOf([{ triggerDateTime, repetition: { every: [{ unit, count: 1 }], monthEnd } }], { timezone }))(
      ms(asked),
    );
  const monthly = (asked, monthEnd?) => ours('2026-01-31T08:00', 'month', asked, 'UTC', monthEnd);

  expect(zone).toBe(ms('2026-03-29T08:00'));
  expect(ours('2026-03-28T09:00', 'day', '2026-03-28T12:00', 'Europe/Berlin')).toBe(ms('2026-03-29T07:00'));
  expect(impossible).toBe(ms('2026-03-02T08:00'));
  expect(() => ours('2026-02-30T08:00', 'day', '2026-01-01T00:00')).toThrow('2026-02-28');
  expect([lacking, monthly('2026-02-10T00:00', 'overflow')]).toEqual([ms('2026-03-03T08:00'), lacking]);
  expect(monthly('2026-02-10T00:00')).toBe(ms('2026-02-28T08:00'));
  expect(between).toBe(ms('2026-03-31T08:00'));
  expect(monthly('2026-03-01T12:00', 'overflow')).toBe(ms('2026-03-03T08:00'));
});
