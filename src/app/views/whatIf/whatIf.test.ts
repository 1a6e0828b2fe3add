import { describe, expect, test } from 'vitest';
import { designUnder } from '../../../engine/edit/whatIf';
import { compileStrictly } from '../../../engine/model/compile';
import { comparison } from '../../../engine/queries/whatIf/comparison';
import { differenceInWords } from '../../../engine/queries/whatIf/differenceWords';
import { HOUR } from '../../../engine/time/units';
import { modelOf } from '../../../testing/designs';
import { scenarioOf, whatIfOf, type Scenario } from './scenario';

const SUMMER: Scenario = { kind: 'summer', year: 2026 };
const inZone = (zone): Scenario => ({ kind: 'zone', zone });
const under = (model, scenario) => compileStrictly(designUnder(model, whatIfOf(scenario, model))).design;
const compared = (model, scenario) => comparison(model, whatIfOf(scenario, model));
const daily = (time, more = {}) => ({ triggerDateTime: `2026-01-01T${time}`, ...more });

describe('scenarios', () => {
  test.each([
    ['Europe/Berlin', 'summer', '2027-10-31T01:00Z', 'CEST-2'],
    ['Europe/Berlin', 'standard', '2027-03-28T01:00Z', 'CET-1'],
    ['Australia/Sydney', 'summer', '2027-04-03T16:00Z', 'AEDT-11'],
    ['Australia/Lord_Howe', 'standard', '2027-10-02T15:30Z', '<+1030>-10:30'],
  ] as const)('%s keeps %s time from %s', (timezone, kind, from, zone) => {
    const whatIf = whatIfOf({ kind, year: 2027 }, modelOf([], { timezone }));
    expect(whatIf.zones[whatIf.timezone]).toEqual({ base: timezone, changes: [{ from, zone }] });
  });

  test('a zone without summer time says so, also where its offset changes for good', () => {
    expect(() => whatIfOf(SUMMER, modelOf([], { timezone: 'Asia/Tokyo' }))).toThrow(/Asia\/Tokyo makes no change/);
    const moscow = modelOf([], { timezone: 'Europe/Moscow' });
    expect(() => whatIfOf({ kind: 'summer', year: 2014 }, moscow)).toThrow(/makes no change/);
  });

  test.each<Scenario>([
    SUMMER,
    inZone('Asia/Tokyo'),
    { kind: 'rule', rule: 'CET-1' },
    { kind: 'rule', rule: 'CET-1', from: '2026-06-01' },
  ])('%j can be read back from the view', (scenario) => {
    expect(scenarioOf(whatIfOf(scenario, modelOf([])))).toEqual(scenario);
  });

  test("a zone of the design's own is never overwritten", () => {
    const zones = { summerFrom2026: { base: 'UTC' } };
    expect(under(modelOf([], { zones }), SUMMER).system.zones).toMatchObject(zones);
  });
});

describe('the design under a what-if', () => {
  const naming = modelOf([
    daily('08:00', { id: 'same', triggerTimezone: 'europe/berlin' }),
    daily('08:00 EST', { id: 'other', triggerTimezone: 'America/New_York' }),
    { id: 'clock', type: 'simDateTime', timezone: 'Europe.Berlin' },
  ]);

  test('new rules reach the blocks that name the zone', () => {
    const zones = under(naming, SUMMER).blocks.map((block) => block.triggerTimezone ?? block.timezone);
    expect(zones).toEqual(['summerFrom2026', 'America/New_York', 'summerFrom2026']);
  });

  test('a move to another zone leaves them alone', () => {
    under(naming, inZone('Asia/Tokyo')).blocks.forEach((block, i) => expect(block).toBe(naming.design.blocks[i]));
  });

  test('suffixes go where the other zone does not use them, and instants stay', () => {
    const block = daily('08:00 CET', {
      endDateTime: '2026-12-31',
      extraTriggers: ['2026-07-01T09:00 CEST', '2026-07-02T09:00Z'],
    });
    const { system, blocks } = under(modelOf([block], { startDateTime: '2026-01-01T00:00 CET' }), inZone('Asia/Tokyo'));
    expect(system.startDateTime).toBe('2026-01-01T00:00');
    expect(blocks[0]).toMatchObject({
      triggerDateTime: '2026-01-01T08:00',
      endDateTime: '2026-12-31',
      extraTriggers: ['2026-07-01T09:00', '2026-07-02T09:00Z'],
    });
  });

  test("a start or a timer that lands in the other zone's gap or overlap still names one instant", () => {
    const model = modelOf([{ type: 'timer', triggerDateTime: '2026-04-04T23:30' }], { startDateTime: '2026-09-06' });
    const { system, blocks } = under(model, inZone('America/Santiago'));
    expect([system.startDateTime, blocks[0].triggerDateTime]).toEqual(['2026-09-06T01:00', '2026-04-04T23:30-03:00']);
  });
});

describe('the comparison', () => {
  test('with summer time for good, triggers from 25 October on come earlier and the long night is lost', () => {
    const blocks = [
      daily('22:00', { id: 'night', offTime: '06:00' }),
      daily('09:00', { id: 'abroad', triggerTimezone: 'UTC' }),
    ];
    const [night, ...others] = compared(modelOf(blocks), SUMMER);
    expect(differenceInWords(night, 'trigger')).toEqual(['68 of 365 triggers move', '1 h of on-time lost']);
    expect(night.first.becomes - night.first.at).toBe(-HOUR);
    expect(others).toEqual([]);
  });

  test('a trigger keeps its wall time in a far zone', () => {
    const [{ moved, first }] = compared(modelOf([daily('08:00')]), inZone('Pacific/Kiritimati'));
    expect([moved, first.becomes - first.at]).toEqual([365, -13 * HOUR]);
  });

  test('a trigger that was skipped in the gap is gained', () => {
    const model = modelOf([{ triggerDateTime: '2026-03-29T02:30', repetition: '', strategy: { gap: 'skip' } }]);
    const [difference] = compared(model, { kind: 'standard', year: 2026 });
    expect(differenceInWords(difference, 'trigger')).toEqual(['1 trigger gained', '30 min of on-time gained']);
  });

  test('a number signal moves with what feeds it', () => {
    const model = modelOf([daily('08:00'), { id: 'load', type: 'profile', points: [[0, 48]] }], {}, [
      's > load.trigger',
    ]);
    expect(differenceInWords(compared(model, SUMMER)[1], '')).toEqual(['Moves with its inputs']);
  });

  test('every millisecond for a century is counted, not listed', () => {
    const model = modelOf([daily('00:00', { repetition: 0.001, onTime: 0.0005 })], { stopDateTime: '2126-01-01' });
    expect(compared(model, SUMMER)).toMatchObject([{ moved: 0, gained: -3_600_000, onTimeGained: -HOUR / 2 }]);
  });
});
