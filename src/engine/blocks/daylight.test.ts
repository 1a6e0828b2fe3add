import { Body, Equator, Horizon, Observer, SearchAltitude } from 'astronomy-engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { openDesign } from '../index';

const DAY = 86_400;
const HEIGHTS = { sun: -0.833, civil: -6, nautical: -12, astronomical: -18 };
const ZONES = [
  'UTC',
  'Pacific/Kiritimati',
  'Pacific/Apia',
  'Australia/Lord_Howe',
  'America/St_Johns',
  'Antarctica/Troll',
];
const TROMSO = { latitude: 69.65, longitude: 18.96 };

const sunAt = (keys, system = {}) =>
  openDesign(version3([{ id: 'sun', type: 'daylight', ...keys }], { startDateTime: '2027-01-01', ...system }));
const edgesOf = (design, id, from, to) => design.windows(id, from, to).flatMap(({ t0, t1 }) => [t0, t1]);
const degrees = (most) => fc.integer({ min: -100 * most, max: 100 * most }).map((hundredths) => hundredths / 100);
const level = fc.constantFrom(...Object.keys(HEIGHTS));
const longitude = fc.oneof(degrees(180), fc.constantFrom(180, -180, 0));
const polar = fc.oneof(degrees(90), fc.constantFrom(90, -90, 89.5, -66.56, 67.4, 78.22));
const system = fc.record({ timezone: fc.constantFrom(...ZONES), withLeapSeconds: fc.boolean() });
const dayUpTo = (year) => fc.integer({ min: -56 * 365, max: (year - 2028) * 365 }).map((day) => day * DAY);

/** The oracle's crossings, sought from hour to hour as the sun's height changes sides. */
function oracleEdges(design, { latitude, longitude, level }, from, to) {
  const observer = new Observer(latitude, longitude, 0);
  const edges = [];
  for (const direction of [1, -1]) {
    for (let t = from; t < to;) {
      const found = SearchAltitude(Body.Sun, observer, direction, design.toDate(t), (to - t) / DAY, HEIGHTS[level]);
      if (!found) break;
      edges.push(design.toTime(found.date));
      t = edges.at(-1) + 3600;
    }
  }
  return edges.sort((a, b) => a - b);
}

function expectLikeOracle(design, place, from, to) {
  const ours = edgesOf(design, 'sun', from - DAY, to + DAY);
  const theirs = oracleEdges(design, place, from - DAY, to + DAY);
  const missedBy = (some, others) =>
    some.filter((t) => t > from && t < to && !others.some((other) => Math.abs(other - t) <= 60));
  expect([missedBy(ours, theirs), missedBy(theirs, ours)]).toEqual([[], []]);
}

describe('against astronomy-engine', () => {
  test('up to 65° and the year 2100, each crossing is within a minute', () => {
    const place = fc.record({ latitude: degrees(65), longitude, level });
    const property = fc.property(place, system, dayUpTo(2100), (keys, settings, from) =>
      expectLikeOracle(sunAt(keys, settings), keys, from, from + 2 * DAY),
    );
    fc.assert(property, seeded(150));
  });

  test.each([
    ['civil', 64.15, -21.94],
    ['nautical', 59.91, 10.75],
    ['astronomical', 52.5, 13.37],
    ['astronomical', -54.8, -68.3],
  ])(
    '%s twilight at %d° is right all year, also on the last and the first dark night',
    (level, latitude, longitude) => {
      const place = { level, latitude, longitude };
      expectLikeOracle(sunAt(place), place, 0, 365 * DAY);
    },
  );

  test('up to the poles, it is light just when the sun is above the level', () => {
    const place = fc.record({ latitude: polar, longitude, level });
    const property = fc.property(place, system, dayUpTo(2100), (keys, settings, from) => {
      const design = sunAt(keys, settings);
      const observer = new Observer(keys.latitude, keys.longitude, 0);
      for (let t = from; t < from + DAY; t += 4999) {
        const { ra, dec } = Equator(Body.Sun, design.toDate(t), observer, true, true);
        const above = Horizon(design.toDate(t), observer, ra, dec).altitude - HEIGHTS[keys.level];
        if (Math.abs(above) > 0.02) expect(design.valueAt('sun', t)).toBe(above > 0);
      }
    });
    fc.assert(property, seeded(150));
  });
});

test('offsets move each rising and setting, however the range is cut, and dark is the rest', () => {
  const offset = fc.oneof(fc.integer({ min: -21_600, max: 21_600 }), fc.constantFrom(-21_600, 21_600));
  const place = fc.record({ latitude: polar, longitude, level });
  const property = fc.property(
    place,
    offset,
    offset,
    system,
    dayUpTo(4000),
    (keys, morning, evening, settings, from) => {
      const to = from + 5 * DAY;
      const moved = sunAt(keys, settings)
        .windows('sun', from - 3 * DAY, to + 3 * DAY)
        .map(({ t0, t1 }) => [t0 + morning, t1 + evening]);
      const design = sunAt({ ...keys, morningOffset: morning, eveningOffset: evening }, settings);
      const edges = edgesOf(design, 'sun', from, to);
      expect(edges.every(Number.isInteger)).toBe(true);
      for (const t of [from, ...[...edges, ...moved.flat()].flatMap((edge) => [edge - 1, edge])]) {
        if (t < from || t >= to) continue;
        const isLight = moved.some(([t0, t1]) => t >= t0 && t < t1);
        expect([design.valueAt('sun', t), design.valueAt('sun.dark', t)]).toEqual([isLight, !isLight]);
        expect(edges.findLastIndex((edge) => edge <= t) % 2 === 0).toBe(isLight);
      }
    },
  );
  fc.assert(property, seeded(100));
});

test('a pole has one day a year', () => {
  const design = sunAt({ latitude: 90, longitude: 0 });
  expect(edgesOf(design, 'sun').map((t) => design.toDateTime(t).slice(0, 10))).toEqual(['2027-03-18', '2027-09-25']);
});

describe('days without a crossing', () => {
  const messages = (keys, ...range) =>
    sunAt(keys)
      .findings(...range)
      .map(({ message }) => message);

  test('are named with their first and last date', () => {
    expect(messages(TROMSO)).toEqual([
      expect.stringMatching(/^There is no sunrise between Fri 27 Nov 2026 and Fri 15 Jan 2027; .* 2 times\.$/),
      expect.stringMatching(/^There is no sunset between Tue 18 May 2027 and Tue 27 Jul 2027; it stays light/),
    ]);
    expect(messages({ latitude: 64.15, longitude: -21.94, level: 'civil' })).toEqual([
      expect.stringContaining('no civil dusk between'),
    ]);
  });

  test('give nothing where or when the sun does cross', () => {
    expect(messages({ latitude: 59.91, longitude: 10.75, level: 'civil' })).toEqual([]);
    expect(messages({ latitude: 65.7, longitude: 0 })).toEqual([]);
    expect(messages(TROMSO, 60 * DAY, 90 * DAY)).toEqual([]);
  });
});

test.each([
  [{ longitude: 0 }, /blocks\[0\]\.latitude: Missing/],
  [{ latitude: 91, longitude: 0 }, /latitude: .*-90 \(south\) to 90/],
  [{ latitude: 0, longitude: 181 }, /longitude: .*-180 \(west\)/],
  [{ ...TROMSO, level: 'civic' }, /level: .*civil/],
  [{ ...TROMSO, eveningOffset: -21_601 }, /eveningOffset: .*6 h either way/],
])('%j is refused', (keys, message) => {
  expect(() => sunAt(keys)).toThrow(message);
});

test('version 2 has no such block', () => {
  expect(() => openDesign(version2([{ type: 'daylight', ...TROMSO }]))).toThrow('blocks[0].type');
});
