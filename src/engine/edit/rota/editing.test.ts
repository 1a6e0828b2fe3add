import { expect, test } from 'vitest';
import { openDesign } from '../..';
import { version2, version3 } from '../../../testing/designs';
import { compileStrictly } from '../../model/compile';
import { erasOf } from '../../model/eras';
import { HOUR } from '../../time/units';
import { coverOf } from './cover';
import { spreadEvenly, withCrewAdded, withCrewId, withoutCrew } from './crews';
import { daysOfShifts, knownPatternOf, withKnownPattern, withoutShift, withShiftLetter } from './cycle';
import { KNOWN_PATTERNS } from './patterns';

const ROTA = {
  id: 'rota',
  type: 'rota',
  startDate: '2026-01-01',
  ...KNOWN_PATTERNS.twoTwoFour.settings,
  overrides: [
    { crew: 'a', date: '2026-01-05', shift: 'D' },
    { crew: 'b', date: '2026-01-05', shift: 'N' },
  ],
};
const wired = {
  ...version2([ROTA, { id: 'any', type: 'or' }]),
  connections: ['a', 'b'].map((crew) => ({ from: `rota.${crew}`, to: 'any.u' })),
};
const namesIn = ({ blocks, connections }) => [
  blocks[0].overrides.map(({ crew }) => crew),
  connections.map(({ from }) => from),
];

test('wires and overrides follow a crew that gets another id, and go with one that is removed', () => {
  const [renamed, removed] = [withCrewId(wired, 'rota', 0, 'red'), withoutCrew(wired, 'rota', 0)];
  expect(namesIn(renamed)).toEqual([
    ['red', 'b'],
    ['rota.red', 'rota.b'],
  ]);
  expect(namesIn(removed)).toEqual([['b'], ['rota.b']]);
  for (const design of [renamed, removed]) expect(() => openDesign(design)).not.toThrow();
  for (const id of ['b', 'count', '1 a']) expect(() => withCrewId(wired, 'rota', 0, id)).toThrow();
});

test('the cycle and the overrides follow a shift', () => {
  expect(withShiftLetter(ROTA, 'D', 'T')).toMatchObject({
    pattern: 'TTNN----',
    overrides: [{ shift: 'T' }, { shift: 'N' }],
  });
  expect(withoutShift(ROTA, 'N')).toMatchObject({ pattern: 'DD------', overrides: [{ shift: 'D' }, { shift: '-' }] });
  expect(() => withShiftLetter(ROTA, 'D', 'N')).toThrow('Another shift goes by "N".');
});

test('a shift that goes from a date on leaves the overrides of other dates alone', () => {
  const overrides = [{ crew: 'a', date: '2026-05-30', until: '2026-06-02', shift: 'N' }, ...ROTA.overrides];
  const changes = [{ from: '2026-06-01' }, { from: '2026-06-02', startDate: '2026-06-02' }];
  const era = erasOf(compileStrictly(version3([{ ...ROTA, overrides, changes }])).blocks[0])[1];
  expect(withoutShift(era.raw, 'N', daysOfShifts(era)).overrides).toEqual([
    { crew: 'a', date: '2026-05-30', until: '2026-05-31', shift: 'N' },
    { crew: 'a', date: '2026-06-01', until: '2026-06-02', shift: '-' },
    ...ROTA.overrides,
  ]);
});

test.each(Object.entries(KNOWN_PATTERNS))('%s keeps the crews and overrides that were there', (key, known) => {
  const before = { ...ROTA, crews: [{ id: 'b', name: 'Blue' }, { id: 'a' }] };
  const rota = { ...before, ...withKnownPattern(before, known) };
  expect(rota.crews.map(({ id, name }) => name ?? id)).toEqual(['Blue', 'a', 'Crew C', 'Crew D']);
  expect(() => openDesign(version2([rota]))).not.toThrow();
  expect(knownPatternOf(rota)).toBe(key);
  expect(coverOf(rota)).toEqual({ fewest: 1, most: 1, weeklyWork: 42 * HOUR, daysWithGap: new Set() });
});

test('a missing crew leaves gaps, and a new one fills them', () => {
  const crews = ROTA.crews.toSpliced(1, 1);
  expect(coverOf({ ...ROTA, crews })).toMatchObject({ fewest: 0, most: 1, daysWithGap: new Set([2, 3, 4, 5, 6]) });
  expect(withCrewAdded(crews, 8).at(-1)).toEqual(ROTA.crews[1]);
  expect(spreadEvenly(crews, 9).map(({ offset }) => offset)).toEqual([0, 3, 6]);
});
