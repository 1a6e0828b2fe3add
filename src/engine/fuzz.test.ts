import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { designOf, mutations, seeded } from '../testing/designs';
import { compile } from './model/compile';
import { findingsOf } from './model/findings';
import { ghostsOf } from './queries/lane/ghosts';
import { exactLane, roughLane } from './queries/lane/lane';
import { valueAt } from './signals/value';
import { withinBudget } from './signals/work';
import { DesignError } from './support/errors';
import { DAY } from './time/units';
import { scheduleInWords } from './words/schedule';

/** Whatever the input: a refusal that says where and why, or a model of which everything can be asked. */
function expectResultOrRefusal(json) {
  let model;
  try {
    model = compile(json);
  } catch (error) {
    if (error instanceof DesignError) return;
    throw error;
  }
  for (const { path, message } of model.problems) expect(`${path}: ${message}`).toMatch(/^\w.*: .{10,}/s);
  const range = { from: model.system.span.from, to: model.system.span.from + 400 * DAY };
  const words = (withinBudget(100_000, () => findingsOf(model, range)) ?? []).flatMap(({ title, detail }) => [
    title,
    detail,
  ]);
  for (const { schedule, settings } of model.blocks.filter((block) => block.schedule)) {
    words.push(
      scheduleInWords(schedule, settings.repetition),
      ...ghostsOf({ schedules: [schedule] }, range, 10).map((ghost) => ghost.reason),
    );
  }
  expect(words.join().replace(/".*"/g, '')).not.toMatch(/NaN|undefined|Infinity/);
  for (const { signal } of model.outputs.values()) {
    const lane = withinBudget(20_000, () => exactLane(signal, range, 50)) ?? roughLane(signal, range);
    expect(lane.count ?? lane.max).not.toBeNaN();
    expect(withinBudget(20_000, () => valueAt(signal, range.to))).not.toBeNaN();
  }
}

const NUMBERS = ['0', '1', '9', '-', '+', '60', '167', '366', '9999', '99999999999999999999'];
const trigger = { triggerDateTime: '2026-01-31T02:30' };

test('date-times', () => {
  const samples = [
    '2026-03-29T02:30',
    '2026-10-25 02:30:17,21 CEST',
    '2016-12-31T23:59:60.5Z',
    '4000-12-31T23:33.9512-05:30',
    '1970-01-01',
  ];
  const texts = mutations(samples, [...NUMBERS, 'T', 'Z', ':', '.', ' ', 'CET']);
  fc.assert(
    fc.property(texts, fc.boolean(), (text, withLeapSeconds) => {
      expectResultOrRefusal(
        designOf([{ triggerDateTime: text, extraTriggers: [text] }], { startDateTime: text, withLeapSeconds }),
      );
      expectResultOrRefusal(
        designOf([{ ...trigger, endDateTime: text, offTime: text.slice(11) }], { holidays: [text.slice(0, 10)] }),
      );
    }),
    seeded(300),
  );
});

test('zone rules', () => {
  const samples = [
    'CET-1CEST,M3.5.0,M10.5.0/3',
    '<-02>2<-01>,M3.5.0/-1,M10.5.0/0',
    'AAA-3BBB-20,J70/100,69/-3',
    'CET+01:00:00CEST+01:00:00,M3.5.0/02:00:00,M10.5.0/03:00:00',
    'Asia.UTC_plus_04',
    'posix:HKT+08:00:00',
  ];
  const zones = mutations(samples, [...NUMBERS, ',', '/', '<', '>', 'M', 'J', ':', '.']);
  fc.assert(
    fc.property(zones, (timezone) =>
      expectResultOrRefusal(
        designOf(
          [
            { ...trigger, offTime: '02:00' },
            { id: 'c', type: 'simDateTime' },
          ],
          { timezone },
        ),
      ),
    ),
    seeded(200),
  );
});

test('recurrence rules', () => {
  const samples = [
    'FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=-1;BYHOUR=1,2',
    'FREQ=YEARLY;BYWEEKNO=53;WKST=SU;COUNT=9',
    'FREQ=HOURLY;INTERVAL=7;BYYEARDAY=-1',
    'FREQ=WEEKLY;UNTIL=20260329T013000Z',
    'FREQ=MINUTELY;BYMONTH=2;BYMONTHDAY=29',
    'FREQ=SECONDLY;INTERVAL=8641',
  ];
  const rules = mutations(samples, [
    ...NUMBERS,
    ';',
    '=',
    ',',
    'SU',
    ';INTERVAL=2147483647',
    ';COUNT=2147483647',
    ';BYSETPOS=9',
    ';BYSECOND=60',
  ]);
  fc.assert(
    fc.property(rules, (rrule) => expectResultOrRefusal(designOf([{ ...trigger, repetition: { rrule } }]))),
    seeded(400),
  );
});

const FORMAT_2 = JSON.parse(readFileSync('test/fixtures/format-2/design.json', 'utf8'));

test('designs with any value in any place', () => {
  const whole = designOf(
    [
      {
        ...trigger,
        repetition: {
          every: [
            { unit: 'month', count: 1 },
            { unit: 'hour', count: 5 },
          ],
          monthEnd: 'skip',
        },
        onTime: 60,
        strategy: { gap: 'skip' },
        exceptDates: [{ date: '2026-02-01', until: '2026-02-03' }],
      },
      { ...trigger, id: 'n', repetition: 4500, onTime: 1, triggerTimezone: 'own', position: { x: 0, y: 0 } },
      {
        id: 'p',
        type: 'profile',
        points: [
          [0, 1],
          [5, 2],
        ],
        gain: 1,
      },
      { id: 'w', type: 'sine', f: 0.001, amplitude: 1, startTime: 0 },
      { ...trigger, id: 't', type: 'timer', countdownTime: 5 },
      { id: 'sum', type: 'sum', gain: 1 },
      { id: 'i', type: 'integrator', k: 1 },
    ],
    {
      workdays: [1],
      holidays: ['2026-01-01'],
      zones: { own: { base: 'UTC', changes: [{ from: '2026-06-01T00:00Z', zone: 'Asia/Tokyo' }] } },
    },
    ['s > p.trigger', 'p > sum.u', 'w > sum.u', 't > sum.u', 'sum > i.u', 'n > i.reset'],
  );
  const pathsIn = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];
  const put = (value, [key, ...rest], item) =>
    key === undefined
      ? item
      : Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: put(value[key], rest, item) });
  const items = fc.oneof(
    fc.constantFrom(
      null,
      undefined,
      '',
      0,
      -1,
      1e-9,
      1e-6,
      1e11,
      1e12,
      1e100,
      -1e100,
      1e308,
      'constructor',
      '__proto__',
      'own',
      's',
      [],
      {},
      [[]],
      [null],
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  for (const [design, runs] of [
    [whole, 400],
    [FORMAT_2, 120],
  ]) {
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(design)), items, (path, item) =>
        expectResultOrRefusal(put(design, path, item)),
      ),
      seeded(runs),
    );
  }
});
