import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded, version2, version3 } from '../../testing/designs';
import { openDesign } from '..';
import { findingMessage } from '../design/finding';
import { withFix } from '../edit/accept';
import { withEraFrom, withEraMoved, withoutEra } from '../edit/changes';
import { moveWindow } from '../edit/schedule/reshape';
import { compileStrictly } from '../model/compile';
import { erasOf, patchOfWhole, scheduleAt } from '../model/eras';
import { findingsOf } from '../model/findings';
import { withLowestVersion } from '../model/version';
import { blockFingerprint } from '../model/fingerprint';
import { GAP_CHOICES, OVERLAP_CHOICES } from '../repeat/strategy';
import { numberAt } from '../signals/numbers';
import { anyOf, listWindows, timeOn, totalLength } from '../signals/onOff';
import { formatDate, parseDate } from '../time/dateTimeText';
import { DAY, HOUR } from '../time/units';
import { withSkipsKept } from '../edit/keepSkips';
import { reopenChanged } from '../edit/reopenChanged';

const NIGHTS = [
  ['Europe/Berlin', '2027-03-28'],
  ['Europe/Berlin', '2027-10-31'],
  ['America/Santiago', '2026-09-06'],
  ['America/St_Johns', '2005-10-30'],
  ['Australia/Lord_Howe', '3999-10-03'],
  ['Pacific/Apia', '2011-12-30'],
];
const time = fc.constantFrom('00:00', '00:30', '02:15', '02:45', '09:00', '22:00', '23:30');
const dates = fc
  .uniqueArray(fc.integer({ min: -6, max: 6 }), { minLength: 1, maxLength: 3 })
  .map((list) => list.sort((a, b) => a - b));

/** Compares a block with changes to one block for each era, which is held to that era's dates by `bounded`. */
function againstSeparateBlocks(runs, lasting, settingsAround, bounded, compare) {
  const scene = fc
    .constantFrom(...NIGHTS)
    .chain(([timezone, date]) =>
      fc.tuple(
        fc.constant([timezone, parseDate(date)]),
        lasting,
        dates,
        fc.array(settingsAround(parseDate(date)), { minLength: 4, maxLength: 4 }),
      ),
    );
  const check = ([[timezone, night], common, distances, all]) => {
    const starts = [night - 99, ...distances.map((distance) => night + distance), night + 60];
    const changes = distances.map((_, i) => {
      const gone = Object.keys(all[i]).map((key) => [key, null]);
      return { from: formatDate(starts[i + 1]), ...Object.fromEntries(gone), ...all[i + 1] };
    });
    const separate = starts
      .slice(1)
      .map((end, i) => ({ id: `era${i}`, ...common, ...all[i], ...bounded(starts[i], end) }));
    const [startDateTime, stopDateTime] = [-12, 40].map((days) => `${formatDate(night + days)}T12:00`);
    const system = { timezone, startDateTime, stopDateTime, holidays: [formatDate(night + 2)] };
    const model = compileStrictly(version3([{ ...common, ...all[0], changes }, ...separate], system));
    compare(model.blocks[0], model.blocks.slice(1), model.system, starts);
  };
  fc.assert(fc.property(scene, check), seeded(runs));
}

function expectSameWindows(whole, eras, port, { from, to }) {
  const wanted = anyOf(eras.map(({ outputs }) => outputs[port])).windows(from, to);
  expect(listWindows(whole.outputs[port], from, to)).toEqual(wanted);
  expect(timeOn(whole.outputs[port], from, to)).toBe(totalLength(wanted));
}

const byDates = (first, end) => ({ firstDate: formatDate(first), lastDate: formatDate(end - 1) });

describe('each era gives what a block of its own would on its dates', () => {
  test('in a schedule', () => {
    const end = fc.oneof(
      fc.record({ onTime: fc.constantFrom(900, 90_000) }),
      fc.record({ offTime: time }),
      fc.record({ offTime: time, offAfterDays: fc.constant(2) }),
    );
    const onTheWall = fc.record(
      {
        repetition: fc.constantFrom('daily', 'workdays', 'weekly', { every: [{ unit: 'day', count: 2 }] }),
        offsetDays: fc.constantFrom(-3, -1, 1),
        roll: fc.constantFrom('next', 'previous'),
        repeatInDay: fc.record({ every: fc.constant(7200), until: time }),
      },
      { requiredKeys: ['repetition'] },
    );
    const settings = (night) =>
      fc
        .tuple(time, end, fc.oneof(onTheWall, onTheWall, fc.constant({ repetition: 25_200 })))
        .map(([at, ...keys]) => Object.assign({ triggerDateTime: `${formatDate(night - 20)}T${at}` }, ...keys));
    const lasting = fc.record({
      strategy: fc.record({ gap: fc.constantFrom(...GAP_CHOICES), overlap: fc.constantFrom(...OVERLAP_CHOICES) }),
    });
    const outside = (first, end) => ({
      exceptDates: [
        { date: formatDate(first - 50), until: formatDate(first - 1) },
        { date: formatDate(end), until: formatDate(end + 99) },
      ],
    });
    againstSeparateBlocks(120, lasting, settings, outside, (whole, eras, { span }) => {
      expectSameWindows(whole, eras, 'y', span);
      const triggers = [...new Set(eras.flatMap((era) => era.triggers.list(span.from, span.to)))].sort((a, b) => a - b);
      expect(whole.triggers.list(span.from, span.to)).toEqual(triggers);
      triggers
        .slice(1, 30)
        .forEach((at, i) =>
          expect([whole.triggers.previous(at), whole.triggers.next(triggers[i] + 8)]).toEqual([triggers[i], at]),
        );
    });
  });

  test('in weekly hours, where `otherwise` goes by the date that the clock shows', () => {
    const period = fc.record({
      days: fc.subarray([0, 1, 3, 6, 'workday'], { minLength: 1 }),
      from: time,
      to: time,
      value: fc.constant(7),
    });
    const settings = () =>
      fc.record({ periods: fc.array(period, { maxLength: 2 }), otherwise: fc.constantFrom(0, 1, 2) });
    againstSeparateBlocks(
      60,
      fc.constant({ type: 'hours' }),
      settings,
      byDates,
      (whole, eras, { span, clock }, starts) => {
        expectSameWindows(whole, eras, 'y', span);
        for (let at = span.from; at < span.from + 20 * DAY; at += 5 * HOUR) {
          const era = eras[starts.findLastIndex((day) => day <= clock.dayAt(at))];
          expect(numberAt(whole.outputs.value, at)).toBe(
            whole.outputs.y.windows(at, at + 8).length > 0 ? 7 : era.settings.otherwise,
          );
        }
      },
    );
  });

  test('in a rota', () => {
    const shift = fc.record({ from: time, to: time });
    const settings = (night) =>
      fc.record({
        shifts: fc.record({ D: shift, N: shift }),
        pattern: fc.constantFrom('DN-', 'DDNN--', 'N-D--'),
        startDate: fc.nat(5).map((days) => formatDate(night - days)),
      });
    const lasting = fc.constant({ type: 'rota', crews: [{ id: 'a' }, { id: 'b', offset: 2 }] });
    againstSeparateBlocks(60, lasting, settings, byDates, (whole, eras, { span }) => {
      for (const port of ['a', 'b', 'y']) expectSameWindows(whole, eras, port, span);
    });
  });
});

const NIGHT = { triggerDateTime: '2026-01-01T22:00', offTime: '06:00' };
const LATER = { from: '2026-06-01', triggerDateTime: '2026-01-01T23:00', offTime: '07:00' };
const ROTA = {
  type: 'rota',
  startDate: '2026-01-01',
  pattern: 'D-',
  shifts: { D: { from: '08:00', to: '16:00' } },
  crews: [{ id: 'a' }],
};
const modelWith = (block) => compileStrictly(version3([block]));

test.each([
  [
    { ...NIGHT, changes: [LATER, { from: '2026-06-01' }] },
    'changes[1].from: 2026-06-01 is not after the change before it',
  ],
  [{ ...NIGHT, changes: [{ from: 'June' }] }, 'blocks[0].changes[0].from: '],
  [{ ...NIGHT, changes: [{ ...LATER, offTime: '27:00' }] }, 'blocks[0].changes[0].offTime: '],
  [{ ...NIGHT, changes: [{ ...LATER, triggerDateTime: null }] }, 'changes[0].triggerDateTime: It has no default'],
  [
    { ...NIGHT, changes: [{ from: '2026-06-01', onTime: 60 }] },
    /changes\[0\]: With this change, offTime does not fit.*null/,
  ],
  [
    { ...NIGHT, changes: [{ from: '2026-06-01', repetition: { cron: '02:30 Asia/Tokyo', dialect: 'systemd' } }] },
    'A change keeps the zone',
  ],
  [{ ...ROTA, changes: [{ from: '2026-06-01', shifts: {} }] }, /changes\[0\]: With this change, pattern does not fit/],
  [
    { type: 'hours', periods: [], changes: [{ from: '2026-06-01', periods: [{ from: 'x', to: '10:00' }] }] },
    'changes[0].periods[0].from: ',
  ],
  [
    { ...NIGHT, changes: Array.from({ length: 501 }, (_, i) => ({ from: formatDate(20_000 + i) })) },
    'the limit is 500',
  ],
  [
    { ...NIGHT, extraTriggers: [{ at: '2026-06-01T10:00', until: '2026-06-01T09:00' }] },
    "extraTriggers[0].until: 2026-06-01T09:00 is not after the window's start",
  ],
])('a bad value names its place and cause: %#', (block, words) => {
  expect(() => openDesign(version3([block]))).toThrow(words);
});

test('changes need version 3, and lie unread in version 2', () => {
  const block = { ...NIGHT, changes: [LATER] };
  expect(withLowestVersion(version3([block])).version).toBe(3);
  const older = compileStrictly(version2([block]));
  expect(older.blocks[0].hasChanges).toBe(false);
  expect(findingsOf(older).map(({ code }) => code)).toContain('unknown-key');
  expect(withLowestVersion(older.design).version).toBe(1);
});

test('a key that is put back to its default is not taken for one that stays', () => {
  const [kept, reset] = [{}, { offTime: null }].map((keys) =>
    modelWith({ ...NIGHT, changes: [{ from: '2026-06-01', ...keys }] }),
  );
  expect(blockFingerprint(kept, 's')).not.toBe(blockFingerprint(reset, 's'));
});

describe('findings', () => {
  const told = (block) => findingsOf(modelWith(block)).map((finding) => `${finding.code}: ${findingMessage(finding)}`);

  test('come from the era that holds on the night, and its fix leaves the others alone', () => {
    const design = version3([
      { triggerDateTime: '2026-01-01T09:00', changes: [{ from: '2026-06-01', triggerDateTime: '2026-01-01T02:30' }] },
    ]);
    const [finding, ...others] = findingsOf(compileStrictly(design));
    expect([finding.code, others]).toEqual(['overlap', []]);
    const fixed = withFix(design, finding, finding.fixes[0]);
    expect(fixed.blocks[0]).toMatchObject({
      triggerDateTime: '2026-01-01T09:00',
      changes: [{ triggerDateTime: '2026-01-01T03:00' }],
    });
    expect(findingsOf(compileStrictly(fixed))).toEqual([]);
  });

  test('of one cause are one, over all eras', () => {
    expect(told({ ...NIGHT, changes: [LATER] })).toEqual([
      expect.stringMatching(/^window-crosses-change: .*29 Mar.*2 times/),
    ]);
  });

  test('tell where the last window of an era runs into the first of the next', () => {
    const early = { from: '2026-06-01', triggerDateTime: '2026-01-01T05:00', offTime: '13:00' };
    expect(told({ ...NIGHT, changes: [early] })).toContainEqual(
      expect.stringMatching(/^self-overlap: .*Mon 1 Jun 2026, 05:00/),
    );
  });

  test('tell of a change after which nothing happens', () => {
    expect(told({ triggerDateTime: '2026-01-01T09:00', changes: [{ from: '2026-06-01', repetition: '' }] })).toEqual([
      expect.stringMatching(/^never-fires: .*Mon 1 Jun 2026 on/),
    ]);
  });

  test('tell of a period that has no effect in a change, by its place', () => {
    const periods = [
      { from: '09:00', to: '17:00' },
      { days: [5], from: '09:00', to: '13:00' },
    ];
    const [finding] = findingsOf(
      modelWith({ type: 'hours', periods: periods.slice(0, 1), changes: [{ from: '2028-06-01', periods }] }),
    );
    expect([finding.code, finding.path]).toEqual(['no-effect', 'blocks[0].changes[0].periods[1]']);
  });
});

describe('editing', () => {
  const [block] = modelWith({
    ...NIGHT,
    exceptTriggers: ['2026-02-01T22:00', '2026-07-01T23:00'],
    changes: [LATER, { from: '2026-09-01', offTime: '08:00' }],
  }).blocks;

  test('an era stores only what differs from the one before, and other keys stay the block’s', () => {
    const patch = patchOfWhole(erasOf(block)[1], {
      triggerDateTime: NIGHT.triggerDateTime,
      offTime: undefined,
      onTime: 60,
      skipHolidays: true,
    });
    expect(patch).toEqual({
      skipHolidays: true,
      changes: [{ from: '2026-06-01', offTime: null, onTime: 60 }, block.raw.changes[1]],
    });
  });

  test('a window that is moved takes its own era along, with that era’s skipped triggers', () => {
    const at = block.triggers.next(parseDate('2026-06-10') * DAY);
    const era = scheduleAt(block, at);
    expect(patchOfWhole(era, moveWindow(era, at, at - 2 * HOUR))).toEqual({
      exceptTriggers: ['2026-02-01T22:00', '2026-07-01T21:00'],
      changes: [{ from: '2026-06-01', triggerDateTime: '2026-01-01T21:00', offTime: '05:00' }, block.raw.changes[1]],
    });
  });

  test('a change is added in its place, stays between its neighbours, and goes without altering later ones', () => {
    expect(withEraFrom(block, parseDate('2026-07-01'))).toMatchObject({
      index: 2,
      patch: { changes: [LATER, { from: '2026-07-01' }, { from: '2026-09-01' }] },
    });
    expect(withEraFrom(block, parseDate('2026-06-01'))).toEqual({ index: 1, patch: {} });
    expect(() => withEraMoved(block, 1, parseDate('2026-09-01'))).toThrow('before the next change');
    expect(withoutEra(block, 1)).toEqual({
      changes: [{ from: '2026-09-01', triggerDateTime: LATER.triggerDateTime, offTime: '08:00' }],
    });
  });
});

test('an extra window of its own length shows beside bare triggers, and is told of on the short night', () => {
  const model = modelWith({
    triggerDateTime: '2026-01-01T09:00',
    onTime: 0,
    extraTriggers: [{ at: '2026-03-28T22:00', until: '2026-03-29T06:00' }],
  });
  expect(timeOn(model.blocks[0].outputs.y, model.system.span.from, model.system.span.to)).toBe(7 * HOUR);
  expect(findingsOf(model).map(findingMessage)).toEqual([expect.stringContaining('lasts 7 h instead of 8 h')]);
});

describe('a skip whose time has changed', () => {
  const moved = {
    ...NIGHT,
    triggerDateTime: '2026-01-01T23:00',
    exceptTriggers: ['2026-01-06T22:00', '2025-01-06T22:00'],
  };
  const wanted = ['2026-01-06T23:00', '2025-01-06T22:00'];

  test('is told of, and its fix skips that date again', () => {
    const design = version3([moved]);
    const finding = findingsOf(compileStrictly(design)).find(({ code }) => code === 'no-effect');
    expect([finding.title, finding.count]).toEqual(['The skip of Tue 6 Jan 2026, 22:00 has no effect', 1]);
    expect(withFix(design, finding, finding.fixes[0]).blocks[0].exceptTriggers).toEqual(wanted);
  });

  test('follows the edit, also that of a change’s date', () => {
    const kept = (block, patch) =>
      withSkipsKept(version3([block]), 's', patch, compileStrictly).blocks[0].exceptTriggers;
    expect(kept(moved, { triggerDateTime: moved.triggerDateTime })).toEqual(wanted);
    const changes = [{ ...LATER, from: '2026-07-01' }];
    expect(kept({ ...NIGHT, changes, exceptTriggers: ['2026-06-09T23:00'] }, { changes })).toEqual([
      '2026-06-09T22:00',
    ]);
  });
});

test('a change reopens the warnings that it can be the cause of', () => {
  const kept = { ...NIGHT, accept: ['gap', 'window-crosses-change'] };
  const acceptWith = (change) =>
    reopenChanged(version3([kept]), version3([{ ...kept, changes: [change] }])).blocks[0].accept;
  const changes = [{ from: '2026-06-01' }, LATER, { from: '2026-06-01', offTime: null, onTime: 28_800 }];
  expect(changes.map(acceptWith)).toEqual([kept.accept, ['window-crosses-change'], undefined]);
});
