import { expect, test } from 'vitest';
import { designOf, modelOf } from '../../../testing/designs';
import { openDesign } from '../..';
import { ALL_TIME, HOUR } from '../../time/units';
import { totals } from './totals';

const two = { type: 'constant', value: 2 };

function periods(by, timezone, startDateTime, stopDateTime) {
  const model = modelOf([two], { timezone, startDateTime, stopDateTime });
  const result = totals(model, { by, ...model.system.span });
  return result.periods.map(({ label, gained, isCut }, i) => [
    label,
    gained / HOUR,
    isCut,
    result.outputs[0].figures[i].integral / 2,
  ]);
}

test('periods go by the wall clock, are cut to the range, and tell what a change did to them', () => {
  expect(periods('day', 'Europe/Berlin', '2026-03-28T12:00', '2026-03-30')).toEqual([
    ['2026-03-28', 0, true, 12],
    ['2026-03-29', -1, false, 23],
  ]);
  expect(periods('month', 'Australia/Lord_Howe', '2026-04-01', '2026-05-02')).toEqual([
    ['2026-04', 0.5, false, 720.5],
    ['2026-05', 0, true, 24],
  ]);
  expect(periods('month', 'Europe/Berlin', '2026-03-01', '2026-03-02')).toEqual([['2026-03', 0, true, 24]]);
  expect(periods('day', 'America/Santiago', '2033-09-03', '2033-09-05')).toEqual([
    ['2033-09-03', 0, false, 24],
    ['2033-09-04', -1, false, 23],
  ]);
  expect(periods('day', 'Pacific/Apia', '2011-12-29', '2012-01-01')).toEqual([
    ['2011-12-29', 0, false, 24],
    ['2011-12-31', 0, false, 24],
  ]);
});

test('a week belongs to the year of its Thursday', () => {
  expect(periods('week', 'UTC', '2027-01-01', '2027-01-05').map(([label]) => label)).toEqual(['2026-W53', '2027-W01']);
  expect(periods('week', 'UTC', '2024-12-29', '2024-12-31').map(([label]) => label)).toEqual(['2024-W52', '2025-W01']);
});

test('too many rows for the page are not listed', () => {
  expect(totals(modelOf([two]), { by: 'day', ...ALL_TIME }).isPastLimit).toBe(true);
});

test('the library gives totals in simulation seconds', () => {
  const design = openDesign(designOf([{ triggerDateTime: '2026-01-01T08:00' }]));
  expect(design.totals('s', 'year')).toEqual([{ period: '2026', t0: 0, t1: 365 * 86400, hours: 182.5 }]);
  expect(() => design.totals('s', 'quarter')).toThrow('by: Must be day, week, month or year, not "quarter".');
});

test("another zone's months begin at its own midnights, and are altered by its own changes", () => {
  const model = modelOf([two], {
    timezone: 'America/New_York',
    startDateTime: '2027-10-01',
    stopDateTime: '2027-12-01',
  });
  const { periods: months, outputs } = totals(model, { by: 'month', zone: 'Europe/London', ...model.system.span });
  expect(months.map(({ label }, row) => [label, outputs[0].figures[row].integral / 2])).toEqual([
    ['2027-10', 740],
    ['2027-11', 720],
    ['2027-12', 5],
  ]);
  expect(outputs[0].changedRows).toEqual([0]);
});

test('some outputs can be asked for before the rest, within the limit of all', () => {
  const model = modelOf([1, 2, 3].map((value) => ({ id: `c${value}`, type: 'constant', value })));
  const some = { outputs: ['c3', 'c1'], ...model.system.span };
  expect(totals(model, { ...some, by: 'year' }).outputs).toMatchObject([
    { output: 'c1', figures: [{ integral: 8760 }] },
    { output: 'c3', figures: [{ integral: 3 * 8760 }] },
  ]);
  const days = { from: 0, to: 200_000 * 24 * HOUR };
  expect(totals(model, { ...some, ...days, by: 'day' }).isPastLimit).toBe(true);
});

test('the peak of an integral lies where its ramp passes zero', () => {
  const ramp = {
    id: 'p',
    type: 'profile',
    points: [
      [0, 6],
      [7200, -2],
    ],
  };
  const design = openDesign(
    designOf([{ triggerDateTime: '2026-01-01T00:00', onTime: 7200 }, ramp, { id: 'i', type: 'integrator' }], {}, [
      's > p.trigger',
      'p > i.u',
    ]),
  );
  const over = (from, to) => design.totals('i', 'day', from, to)[0].max;
  expect([over(0, 7200), over(0, 3600), over(6300, 7200)]).toEqual(
    [16_200, 14_400, 15_750].map((max) => expect.closeTo(max, 6)),
  );
});
