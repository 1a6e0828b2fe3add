import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { listEvents } from '../../engine/signals/events';
import { DesignError } from '../../engine/support/errors';
import { mutations, seeded, version2 } from '../../testing/designs';
import { ENCODINGS } from '../../testing/files';
import { scopeOf } from '../export/scope';
import { looksLikeScale } from './looksLikeScale';
import { readScale } from './read';
import { exportScale } from './write';

const YEARLY = 'e407041e0000000000 04 0001000000 01 e907041e0000000000';
const MIXED = 'ea070a19021e0fe703 08 0103000000 07905f0100 00';
const OPTIONS = { thisYear: 2026 };
const binary = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const read = (content) => readScale(content, OPTIONS);

function written(design, blocks?) {
  const model = compileStrictly(design);
  return [...exportScale(model, scopeOf(model, { range: model.system.span, blocks })).text].join('');
}

function triggers(design, from, to) {
  const list = listEvents(compileStrictly(design).blocks[0].triggers, Date.parse(from) * 1e3, Date.parse(to) * 1e3);
  return list.map((at) => new Date(at / 1e3).toISOString().replace(':00.000Z', ''));
}

const oneSchedule = (keys, timezone = 'UTC') =>
  version2([{ triggerDateTime: '2026-01-05T08:00', ...keys }], { timezone, holidays: ['2026-05-01'] });

describe('reading', () => {
  test('the sample fires on each 30 April, its end included', () => {
    const { design } = read(readFileSync('test/fixtures/schedules/yearly.scale'));
    expect(design.version).toBe(1);
    expect(triggers(design, '2022-04-20', '2030-01-01')).toEqual([22, 23, 24, 25].map((y) => `20${y}-04-30T00:00`));
  });

  test('binary, and hex in any spelling or encoding, read alike', () => {
    const { design } = read(binary(MIXED));
    expect(design.blocks[0]).toMatchObject({
      triggerDateTime: '2026-10-25T02:30:15.999',
      repetition: {
        every: [
          { unit: 'month', count: 3 },
          { unit: 'millisecond', count: 90_000 },
        ],
        monthEnd: 'overflow',
      },
    });
    const listed = [...binary(MIXED)].map((byte) => `0x${byte.toString(16).padStart(2, '0')}`).join(', ');
    const encoded = Object.values(ENCODINGS).map((encode) => encode(`0x${MIXED}\n`));
    for (const content of [binary(MIXED), MIXED.toUpperCase(), listed, ...encoded]) {
      expect(looksLikeScale(content)).toBe(true);
      expect(read(content).design).toEqual(design);
    }
  });

  test.each([
    ['ea07021d0000000000 00 00', '2026-03-01T00:00'],
    ['e9070c200000000000 00 00', '2026-01-01T00:00'],
    ['ea070101183c3ce803 00 00', '2026-01-02T01:01:01'],
  ])('the excess in %s is carried over', (hex, triggerDateTime) => {
    const { design, notes } = read(hex);
    expect(design.blocks[0]).toMatchObject({ triggerDateTime, repetition: '' });
    expect(notes[0]).toMatchObject({ kind: 'changed', message: expect.stringContaining(triggerDateTime) });
  });

  test.each([
    ['', 'empty'],
    ['e407\n04z1', 'line 2: "z" is not a hex digit'],
    ['e40', 'odd number'],
    ['e407041e0000000000 04 0001', 'cut off in its series, after 12 bytes'],
    [`${MIXED} 00`, 'byte 22: The schedule is complete, with 1 byte left over'],
    ['e407041e0000000000 04 0801000000 00', 'byte 11: There is no unit 8'],
    ['e407041e0000000000 04 0300000000 00', 'byte 12: A series cannot repeat every 0 days'],
    ['e407041e0000000000 00 02', 'byte 11: Expected 0 for no end'],
    ['e407041e0000000000 feffffff', 'the limit is 100 series'],
    ['e407001e0000000000 00 00', 'count from 1'],
    ['b107041e0000000000 00 00', 'outside the supported years'],
    ['e407041e0000000000 00 01 e307041e0000000000', 'before the start'],
  ])('%j is refused', (hex, words) => expect(() => read(hex)).toThrow(words));

  test.each(['30 2 * * * backup', '{"format": 1}', '20260101\n20261225\n20261226', ''])('%j is not SCALE', (text) =>
    expect(looksLikeScale(Buffer.from(text))).toBe(false),
  );

  test('damaged bytes give a valid design or a refusal', () => {
    const damaged = mutations([YEARLY, MIXED], ['00', 'ff', '01', '0f', '20']);
    fc.assert(
      fc.property(damaged, fc.boolean(), (hex, isBinary) => {
        let design;
        try {
          design = read(isBinary ? binary(hex) : hex).design;
        } catch (error) {
          return void expect(error).toBeInstanceOf(DesignError);
        }
        compileStrictly(design);
      }),
      seeded(300),
    );
  });
});

describe('writing', () => {
  test.each([YEARLY, MIXED])('%s is written back the same', (hex) =>
    expect(written(read(hex).design)).toBe(`0x${hex.replaceAll(' ', '')}\n`),
  );

  test.each([
    [{}, 'Asia/Tokyo', 'ea0701041700000000 04 0301000000 00'],
    [{ repetition: 4500 }, 'Europe/Berlin', 'ea0701050700000000 04 054b000000 00'],
    [{ endDateTime: '2026-02-01' }, 'Europe/Berlin', 'ea0701050700000000 04 0301000000 01 ea070201163b3be703'],
    [{ repetition: '' }, 'Europe/Berlin', 'ea0701050700000000 00 00'],
    [{ repetition: 'firstDayInMonth' }, 'UTC', 'ea0702010800000000 04 0101000000 00'],
    [
      { repetition: { rrule: 'FREQ=WEEKLY;BYDAY=TU;COUNT=3' } },
      'UTC',
      'ea0701060800000000 04 0201000000 01 ea0701140800000000',
    ],
    [{ repetition: { rrule: 'FREQ=MINUTELY;INTERVAL=5' } }, 'UTC', 'ea0701050800000000 04 0505000000 00'],
  ])('%j in %s', (keys, zone, hex) => expect(written(oneSchedule(keys, zone))).toBe(`0x${hex.replaceAll(' ', '')}\n`));

  test.each([
    [{}, 'Europe/Berlin', 'clocks change in Europe/Berlin; it would first differ on Sun 29 Mar 2026'],
    [{ triggerDateTime: '2026-01-31T08:00', repetition: 'monthly' }, 'UTC', 'overflows into the next month'],
    [{ triggerDateTime: '2026-02-01T08:00', repetition: 'monthly' }, 'Asia/Tokyo', 'lies in another month'],
    [{ skipHolidays: true }, 'UTC', 'cannot leave out holidays'],
    [{ repetition: 60, exceptDates: ['2031-01-01'] }, 'UTC', 'cannot leave out'],
    [{ repetition: 'workdays' }, 'UTC', 'no series that gives its triggers; it would first differ on Sat 10 Jan 2026'],
    [{ repetition: 'hourly', extraTriggers: ['2040-01-01T00:30'] }, 'UTC', 'no extra triggers'],
    [{ repetition: 0.0005 }, 'UTC', 'whole number of milliseconds'],
    [{ disabled: true }, 'UTC', 'it is disabled'],
  ])('%j in %s is refused', (keys, zone, words) => expect(() => written(oneSchedule(keys, zone))).toThrow(words));

  test('of several schedules, one must be chosen', () => {
    const design = version2(['a', 'b'].map((id) => ({ id, triggerDateTime: '2026-01-05T08:00', repetition: '' })));
    expect(() => written(design)).toThrow('Choose one block: a or b');
    expect(written(design, ['b'])).toBe('0xea07010507000000000000\n');
  });

  test('what is written opens with the same triggers', () => {
    const series = fc.record({
      unit: fc.constantFrom('year', 'month', 'week', 'day', 'hour'),
      count: fc.integer({ min: 1, max: 40 }),
    });
    const keys = fc.record(
      {
        triggerDateTime: fc
          .nat(365 * 48)
          .map((n) => new Date(Date.UTC(2026, 0, 1, 0, 30 * n)).toISOString().slice(0, 16)),
        repetition: fc.oneof(
          fc.constantFrom('', 'daily', 'weekly', 'monthly', 'yearly', 'workdays', 'lastDayInMonth', 9000.5),
          fc.record({
            every: fc.array(series, { minLength: 1, maxLength: 3 }),
            monthEnd: fc.constantFrom('clamp', 'overflow'),
          }),
        ),
        endDateTime: fc.constantFrom('2027-01-20', '2027-06-01T12:00', '2033-01-01'),
        skipHolidays: fc.boolean(),
      },
      { requiredKeys: ['triggerDateTime', 'repetition', 'endDateTime'] },
    );
    let count = 0;
    fc.assert(
      fc.property(keys, fc.constantFrom('UTC', 'Asia/Kolkata', 'America/New_York'), (keys, zone) => {
        const design = oneSchedule(keys, zone);
        let hex;
        try {
          hex = written(design);
        } catch (error) {
          return void expect(error.message).toContain('cannot be written for chrono-light, because');
        }
        count++;
        expect(triggers(read(hex).design, '2025', '2035')).toEqual(triggers(design, '2025', '2035'));
      }),
      seeded(60),
    );
    expect(count).toBeGreaterThan(20);
  });
});
