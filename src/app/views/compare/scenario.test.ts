import { expect, test } from 'vitest';
import { designUnder } from '../../../engine/edit/whatIf';
import { compileStrictly } from '../../../engine/model/compile';
import { modelOf } from '../../../testing/designs';
import { scenarioOf, whatIfOf, type Scenario } from './scenario';

const SUMMER: Scenario = { kind: 'summer', year: 2026 };
const inZone = (zone): Scenario => ({ kind: 'zone', zone });
const under = (model, scenario) => compileStrictly(designUnder(model, whatIfOf(scenario, model))).design;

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
