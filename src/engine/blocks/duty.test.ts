import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { openDesign } from '..';
import { firstBreaches } from '../checks/rules';
import { updateBlock } from '../edit/edits';
import { withNewCrewsChecked } from '../edit/checkNewCrews';
import { compileStrictly } from '../model/compile';
import { countWindows, listWindows, timeOn, totalLength } from '../signals/onOff';
import { withinBudget } from '../signals/work';
import { DAY, HOUR, MINUTE, SECOND } from '../time/units';
import { dutyInWords } from '../words/duty';

const H = 3600;
const PLACES = [
  ['Europe/Berlin', '2026-03-27'],
  ['Europe/Berlin', '1970-01-02'],
  ['Europe/Dublin', '3999-10-29'],
  ['Australia/Lord_Howe', '2026-04-03'],
  ['America/Santiago', '2033-09-02'],
  ['America/Sao_Paulo', '2018-02-16'],
  ['Pacific/Apia', '2011-12-28'],
  ['Antarctica/Troll', '2026-10-23'],
  ['Asia/Kathmandu', '2016-12-30'],
];
const time = fc.constantFrom('00:00', '00:30', '02:00', '02:30', '03:00', '07:00', '19:00', '23:30');
const span = fc.record({ from: time, to: time });
const halfHours = (max) => fc.nat(max).map((count) => count * 1800);
const rule = fc.oneof(
  fc.record({ shortestOff: halfHours(100) }),
  fc.record({ shortestOn: halfHours(60) }),
  fc.record({ longestOn: halfHours(60) }),
  fc.record({ mostOn: halfHours(30), per: fc.constantFrom('day', 5 * H, 24 * H) }),
  fc.record({ mostOn: halfHours(200), per: fc.constantFrom('week', 7 * 24 * H, 100 * H) }),
  fc.record({ mostOn: halfHours(700), per: fc.constant('month') }),
);

/** Whether each tick breaks the rule, from which ticks are on. The first and last ticks lack their surroundings. */
function plainly({ shortestOff, shortestOn, longestOn, mostOn, per }, on, tick, periodAt) {
  const ticks = (seconds) => (seconds * SECOND) / tick;
  const [starts, ends, sums, periodStarts] = [[], [], [0], []];
  on.forEach((isOn, i) => {
    starts[i] = isOn === on[i - 1] ? starts[i - 1] : i;
    periodStarts[i] = i > 0 && periodAt(i) === periodAt(i - 1) ? periodStarts[i - 1] : i;
    sums[i + 1] = sums[i] + isOn;
  });
  for (let i = on.length - 1; i >= 0; i--) ends[i] = on[i] === on[i + 1] ? ends[i + 1] : i + 1;
  return on.map((isOn, i) => {
    if (!isOn) return ends[i] - starts[i] < ticks(shortestOff);
    const since = typeof per === 'number' ? Math.max(0, i + 1 - ticks(per)) : periodStarts[i];
    return (
      ends[i] - starts[i] < ticks(shortestOn) ||
      i - starts[i] >= ticks(longestOn) ||
      sums[i + 1] - sums[since] > ticks(mostOn)
    );
  });
}

/** Holds a check of the output `input` against plain listing, read in one piece, by its rhythm, and in short ranges. */
function expectPlain(design, input, settings, { tick, margin, count }) {
  const { outputs, system } = compileStrictly(design);
  const {
    clock,
    span: { from },
  } = system;
  const first = from - margin * tick;
  const on = Array(count + 2 * margin).fill(false);
  const listed = outputs.get(input).signal.windows(first, first + on.length * tick);
  for (let i = 0; i < listed.length; i += 2) on.fill(true, (listed[i] - first) / tick, (listed[i + 1] - first) / tick);
  function periodAt(i) {
    const day = clock.dayAt(first + i * tick);
    return settings.per === 'month'
      ? new Date(day * 864e5).getUTCMonth()
      : settings.per === 'week'
        ? Math.floor((day + 3) / 7)
        : day;
  }
  const broken = plainly(settings, on, tick, periodAt).slice(margin, margin + count);
  const wanted = (a, b) =>
    [...broken.slice(a, b), false].flatMap((is, i, all) => (is === (all[i - 1] ?? false) ? [] : from + (a + i) * tick));
  const { signal } = outputs.get('d');
  const [all, to] = [wanted(0, count), from + count * tick];
  expect(signal.windows(from, to)).toEqual(all);
  expect([timeOn(signal, from, to), countWindows(signal, from, to)]).toEqual([totalLength(all), all.length / 2]);
  for (const a of [301, 7, 110, 111, 0, 209])
    expect(signal.windows(from + a * tick, from + (a + 3) * tick)).toEqual(wanted(a, a + 3));
}

test('each rule gives what plain listing does, for a crew in odd zones', () => {
  const crew = fc.record({
    shifts: fc.record({ D: span, N: span }),
    pattern: fc.array(fc.constantFrom('D', 'N', '-'), { minLength: 1, maxLength: 8 }).map((days) => days.join('')),
  });
  fc.assert(
    fc.property(fc.constantFrom(...PLACES), crew, rule, ([timezone, startDateTime], keys, settings) => {
      const rota = { type: 'rota', startDate: '2000-01-01', crews: [{ id: 'a' }], ...keys };
      const design = version3([rota, { id: 'd', type: 'duty', ...settings }], { timezone, startDateTime }, [
        's.a > d.u',
      ]);
      expectPlain(design, 's.a', settings, { tick: 15 * MINUTE, margin: 33 * 96, count: 70 * 96 });
    }),
    seeded(50),
  );
});

test('each rule gives what plain listing does, for pulses that start, stop and are gated', () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const pulse = fc.record({ repetition: upTo(12), onTime: upTo(12) });
  const quick = fc.oneof(
    ...['shortestOff', 'shortestOn', 'longestOn'].map((key) => fc.record({ [key]: upTo(30) })),
    fc.record({ mostOn: upTo(200), per: upTo(500) }),
    fc.record({ mostOn: upTo(2000), per: fc.constant('day') }),
  );
  fc.assert(
    fc.property(
      pulse,
      upTo(900),
      upTo(900),
      fc.constantFrom('and', 'or'),
      quick,
      (fast, every, onTime, type, settings) => {
        const blocks = [
          { ...fast, triggerDateTime: '2026-01-01T23:02', endDateTime: '2026-01-02T00:40' },
          { id: 'slow', triggerDateTime: '2026-01-01T23:00', repetition: every, onTime },
          { id: 'g', type },
          { id: 'd', type: 'duty', ...settings },
        ];
        const design = version3(blocks, { startDateTime: '2026-01-01T23:00' }, ['s > g.u', 'slow > g.u', 'g > d.u']);
        expectPlain(design, 'g', settings, { tick: SECOND, margin: 600, count: 7200 });
      },
    ),
    seeded(60),
  );
});

const WARD = {
  type: 'rota',
  name: 'Ward',
  startDate: '2026-01-01',
  pattern: 'DDNN----',
  shifts: { D: { from: '07:00', to: '19:00' }, N: { from: '19:00', to: '07:00' } },
  crews: [{ id: 'a', name: 'Ann' }, { id: 'b', name: 'Bo', offset: 2 }], // prettier-ignore
};
const wardWith = (rules, keys = {}, system = {}, wires = ['s.a > d.u', 's.b > d.u'], more = []) =>
  version3([{ ...WARD, ...keys }, { id: 'd', type: 'duty', ...rules }, ...more], system, wires);
const told = (design) =>
  openDesign(design)
    .findings()
    .flatMap(({ block, severity, code, message }) => (block === 's' ? [] : `${severity} ${code}: ${message}`));
const DOUBLE = { overrides: [{ crew: 'a', date: '2026-01-05', shift: 'D' }] };

describe('findings', () => {
  test('a night that runs into a day is 24 hours without a break', () => {
    expect(told(wardWith({ shortestOff: 11 * H, longestOn: 13 * H }, DOUBLE))).toEqual([
      'error expectation-failed: Ward · Ann is on for 24 h without a break on Mon 5 Jan 2026, 08:00 CET; the longest stretch allowed is 13 h; this one starts on Sun 4 Jan 2026, 19:00 CET.',
    ]);
  });

  test('a shortest rest alone does not pass shifts that touch in silence', () => {
    expect(told(wardWith({ shortestOff: 11 * H }, DOUBLE))).toEqual([
      expect.stringContaining(
        'warning shifts-touch: Ward · Ann has no rest at all between two shifts on Mon 5 Jan 2026, 07:00 CET',
      ),
    ]);
  });

  test('the short night cuts a rest, also where the range holds only a part of it', () => {
    const keys = { pattern: 'D', shifts: { D: { from: '07:00', to: '20:00' } }, crews: [{ id: 'a', name: 'Ann' }] };
    const system = { startDateTime: '2026-03-29T05:00', stopDateTime: '2026-03-29T06:00' };
    expect(told(wardWith({ shortestOff: 11 * H }, keys, system, ['s.a > d.u']))).toEqual([
      'error expectation-failed: Ward · Ann rests for only 10 h on Sun 29 Mar 2026, 05:00 CEST; the shortest rest allowed is 11 h. The clocks go forward in that time.',
    ]);
  });

  test('hours count from before the start, and each crew has its own finding', () => {
    const system = { startDateTime: '2026-01-04T12:00', stopDateTime: '2026-01-08' };
    expect(told(wardWith({ mostOn: 40 * H, per: 7 * 24 * H }, {}, system))).toEqual([
      // Two nights in December, the 3rd, and five hours of the 4th make 41.
      expect.stringContaining('Ward · Bo is on for 48 h in 7 days on Sun 4 Jan 2026, 12:00 CET'),
      'error expectation-failed: Ward · Ann is on for 48 h in 7 days on Sun 4 Jan 2026, 23:00 CET; the most allowed is 40 h; these hours count from Mon 29 Dec 2025, 07:00 CET.',
    ]);
  });

  test('a limit that cannot be reached is not passed in silence', () => {
    expect(told(wardWith({ mostOn: 60 * H, per: 7 * H }))).toEqual([
      expect.stringContaining('A limit of 60 h in 7 h checks nothing'),
    ]);
  });

  test.each([
    [['s.a > d.u'], 'Ward · Bo is not checked'],
    [['s > d.u'], 'Ward · Ann and Ward · Bo are not checked'],
  ])('with only %s, the crews that are left out are named', (wires, words) => {
    expect(told(wardWith({ shortestOn: H }, {}, {}, wires))).toEqual([expect.stringContaining(words)]);
  });

  test('a crew may be held to the same kind of rule by another check', () => {
    const beside = (rules) =>
      told(wardWith({ shortestOn: H }, {}, {}, ['s.a > d.u', 's.b > e.u'], [{ id: 'e', type: 'duty', ...rules }]));
    expect(beside({ shortestOn: 2 * H })).toEqual([]);
    expect(beside({ longestOn: 20 * H })).toHaveLength(2);
  });
});

test('every gap of a Check is listed', () => {
  const overrides = [{ crew: 'a', date: '2026-01-01', until: '2026-01-02', shift: '-' }];
  const crews = [...'abcd'].map((id, at) => ({ id, offset: 2 * at }));
  const { blockById, system } = compileStrictly(
    version3(
      [
        { ...WARD, crews, overrides },
        { id: 'c', type: 'expect', atLeast: 1 },
      ],
      {},
      ['s.count > c.u'],
    ),
  );
  const gaps = firstBreaches(blockById.get('c').rules, system.span, {}, 10);
  expect(gaps.map(({ from, to, words }) => `${system.clock.text(from)} ${system.clock.text(to)} ${words}`)).toEqual([
    '2026-01-01T07:00 2026-01-01T19:00 There is a gap',
    '2026-01-02T07:00 2026-01-02T19:00 There is a gap',
  ]);
});

test('a new crew joins the checks of rest, and the other checks that had every crew', () => {
  const others = ['all', 'some'].map((id) => ({ id, type: 'expect', atLeast: 1 }));
  const before = wardWith(
    { shortestOn: H },
    {},
    {},
    ['s.a > d.u', 's.a > all.u', 's.b > all.u', 's.b > some.u'],
    others,
  );
  const after = withNewCrewsChecked(before, updateBlock(before, 's', { crews: [...WARD.crews, { id: 'c' }] }), 's');
  expect(after.connections.slice(4)).toEqual([
    { from: 's.c', to: 'd.u' },
    { from: 's.c', to: 'all.u' },
  ]);
});

describe('an input that is dense or never ends costs little', () => {
  const RULES = { shortestOff: 11 * H, longestOn: 13 * H, mostOn: 60 * H, per: 7 * 24 * H };
  const PULSE = { triggerDateTime: '2026-01-01', repetition: 0.002, onTime: 0.001 };
  const ALWAYS = { type: 'hours', periods: [{ from: '00:00', to: '24:00' }] };
  test.each([
    [PULSE, { shortestOff: 11 * H }, 4380],
    [PULSE, { longestOn: 13 * H }, 0],
    [PULSE, { mostOn: 60 * H, per: 7 * 24 * H }, 4320],
    [PULSE, { mostOn: 10 * H, per: 'day' }, 730],
    [ALWAYS, RULES, 8760],
    [ALWAYS, { shortestOn: 3e8 }, 0],
    [{ ...WARD, lastDate: '2025-01-01' }, { ...RULES, shortestOff: 3e8 }, 0],
  ])('%#', (input, rules, hours) => {
    const { outputs, system, blockById } = compileStrictly(
      version3([input, { id: 'd', type: 'duty', ...rules }], {}, ['s > d.u']),
    );
    const { from } = system.span;
    expect(withinBudget(1_000_000, () => timeOn(outputs.get('d').signal, from, from + 365 * DAY) / HOUR)).toBeCloseTo(
      hours,
    );
    expect(withinBudget(3_000_000, () => blockById.get('d').findings(system.span, {})).length > 0).toBe(hours > 0);
  });

  test('a pulse in opening hours is counted to the end', () => {
    const open = { id: 'h', type: 'hours', periods: [{ days: [1, 2, 3, 4, 5], from: '06:00', to: '22:00' }] };
    const blocks = [PULSE, open, { id: 'g', type: 'and' }, { id: 'd', type: 'duty', mostOn: 30 * H, per: 7 * 24 * H }];
    const design = openDesign(version3(blocks, { stopDateTime: '2026-01-29' }, ['s > g.u', 'h > g.u', 'g > d.u']));
    // Twenty days are on for 8 h each, and all but the first 30 h are too many.
    expect(design.findings().find(({ block }) => block === 'd').count).toBe(130 * H * 1000);
  });

  test('nor does a chain of checks, each feeding the next', () => {
    const ids = Array.from({ length: 12 }, (_, index) => `d${index}`);
    const rules = { shortestOn: 1800, longestOn: H, mostOn: 20 * H, per: 'day' };
    const { outputs, system } = compileStrictly(
      version3(
        [
          { triggerDateTime: '2026-01-01T08:00', offTime: '22:00' },
          ...ids.map((id) => ({ id, type: 'duty', ...rules })),
        ],
        {},
        ids.map((id, index) => `${ids[index - 1] ?? 's'} > ${id}.u`),
      ),
    );
    // Each takes an hour off the start, which leaves 20:00 to 22:00. The range cuts both days' windows in half.
    const from = system.span.from + 21 * HOUR;
    expect(withinBudget(100_000, () => listWindows(outputs.get('d11').signal, from, from + DAY))).toEqual(
      [0, 1, 23, 24].map((hours) => from + hours * HOUR),
    );
  });

  test('the pause after the last shift is no rest between two', () => {
    const { outputs, system } = compileStrictly(
      wardWith({ shortestOff: 11 * H }, { firstDate: '2026-01-01', lastDate: '2026-01-01' }),
    );
    expect(listWindows(outputs.get('d').signal, system.span.from, system.span.to)).toEqual([]);
  });
});

test.each([
  [{}, 'blocks[1].shortestOff: Missing; it needs at least one rule'],
  [{ mostOn: H }, 'blocks[1].per: Missing; with mostOn it must be "day", "week", "month", or a number'],
  [{ shortestOff: H, per: 'day' }, 'blocks[1].mostOn: Missing'],
  [{ mostOn: H, per: 'weak' }, 'Did you mean "week"?'],
  [{ mostOn: H, per: 0 }, 'blocks[1].per: Must be "day", "week", "month", or a number of seconds from 0.001'],
  [{ shortestOff: -1 }, 'blocks[1].shortestOff: Must be a number of seconds, from 0 up to ten years, not -1.'],
  [{ shortestOn: 2 * H, longestOn: H }, 'blocks[1].longestOn: 1 h is below shortestOn, 2 h'],
])('a bad value names its place and cause %#', (rules, message) => {
  expect(() => openDesign(wardWith(rules))).toThrow(message);
});

test('it needs version 3', () => {
  expect(() => openDesign(version2([{ type: 'duty', shortestOff: H }]))).toThrow('Set "version" to 3');
});

test('the card tells every rule', () => {
  expect(dutyInWords({ shortestOff: 11 * H, longestOn: 13 * H, mostOn: 48 * H, per: 7 * 24 * H })).toBe(
    '11 h of rest, at most 13 h at a stretch, at most 48 h in any 7 days',
  );
  expect(dutyInWords({ shortestOn: 2 * H, mostOn: 9 * H, per: 'day' })).toBe(
    'At least 2 h at a stretch, at most 9 h in a calendar day',
  );
});
