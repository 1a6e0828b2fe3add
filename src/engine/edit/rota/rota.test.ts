import { expect, test } from 'vitest';
import { version2, version3 } from '../../../testing/designs';
import { openDesign } from '../..';
import { compileStrictly } from '../../model/compile';
import { daysOffOf } from '../../queries/lane/daysOff';
import { parseDate } from '../../time/dateTimeText';
import { DAY } from '../../time/units';
import { rotaInWords } from '../../words/rota';
import { updateBlock } from '../edits';
import { LEAVE, usualShift, withoutOverridesOn, withOverride } from './overrides';
import { KNOWN_PATTERNS } from './patterns';

const rotaOf = ({ settings }, keys = {}, versioned = version2) =>
  versioned([{ type: 'rota', startDate: '2026-01-01', ...settings, ...keys }]);
const withOverrides = (overrides, versioned = version3) => rotaOf(KNOWN_PATTERNS.twoTwoFour, { overrides }, versioned);
const daysOf = (crew, date, until = date) => ({ crew, first: parseDate(date), last: parseDate(until) });
const FORTNIGHT = { crew: 'a', date: '2026-07-06', until: '2026-07-19', ...LEAVE };

test.each(Object.values(KNOWN_PATTERNS))('$title keeps exactly one crew at work all year', (known) => {
  expect(openDesign(rotaOf(known)).totals('s.count', 'year')).toMatchObject([{ integral: 8760, min: 1, max: 1 }]);
});

test('an override replaces the one before, and the usual shift takes it away', () => {
  let design = rotaOf(KNOWN_PATTERNS.twoTwoFour, { exceptDates: ['2026-01-04'] });
  const days = daysOf('b', '2026-01-03');
  const stored = ['N', '-', 'D'].map((shift) => {
    const [rota] = compileStrictly(design).blocks;
    expect([days.first, days.first + 1].map((day) => usualShift(rota, 'b', day))).toEqual(['D', '-']);
    design = updateBlock(design, 's', withOverride(rota, days, { shift }));
    return design.blocks[0].overrides;
  });
  expect(stored).toEqual([
    [{ crew: 'b', date: '2026-01-03', shift: 'N' }],
    [{ crew: 'b', date: '2026-01-03', shift: '-' }],
    undefined,
  ]);
});

test('days that are taken out of leave keep the rest of it, and other crews’', () => {
  const other = { ...FORTNIGHT, crew: 'b' };
  const [rota] = compileStrictly(withOverrides([FORTNIGHT, other])).blocks;
  expect(withoutOverridesOn(rota, daysOf('a', '2026-07-07', '2026-07-10')).overrides).toEqual([
    { crew: 'a', date: '2026-07-06', ...LEAVE },
    { ...FORTNIGHT, date: '2026-07-11' },
    other,
  ]);
});

test('leave is shown whole with its name, around a day that is worked after all', () => {
  const { blocks, system } = compileStrictly(withOverrides([FORTNIGHT, { crew: 'a', date: '2026-07-10', shift: 'N' }]));
  const shown = daysOffOf(blocks[0], 'a', system.span);
  expect(
    shown.map(({ reason, outlines: [{ from, to }] }) => [reason, system.clock.text(from), (to - from) / DAY]),
  ).toEqual([
    ['Leave', '2026-07-06T00:00', 4],
    ['Leave', '2026-07-11T00:00', 9],
  ]);
});

test('the card tells of leave and of the first and last date', () => {
  const { settings } = KNOWN_PATTERNS.twoTwoFour;
  expect(rotaInWords({ ...settings, overrides: [FORTNIGHT], firstDate: '2026-06-01' })).toBe(
    '4 crews on DDNN----, 8 days; Crew A: Leave, Mon 6 Jul – Sun 19 Jul 2026; from Mon 1 Jun 2026',
  );
  expect(rotaInWords({ ...settings, overrides: [FORTNIGHT, FORTNIGHT] })).toContain(', 2 overrides (Leave)');
});

test.each([
  [{ until: '2026-07-05' }, 'overrides[0].until: 2026-07-05 is before the first day, 2026-07-06.'],
  [{ until: '2026-07-32' }, 'overrides[0].until: "2026-07-32" does not exist'],
  [{ shift: { from: '14:00' } }, 'overrides[0].shift.to: Missing'],
  [{ shift: { from: '14:00', to: '25:00' } }, 'overrides[0].shift.to: "25:00" does not exist'],
  [{ shift: 5 }, 'overrides[0].shift: Must be a shift\'s letter, "-" for a day off, or a shift of its own'],
])('a bad override names its place and cause %#', (keys, message) => {
  expect(() => openDesign(withOverrides([{ ...FORTNIGHT, ...keys }]))).toThrow(message);
});

test('version 2 does not read `until`', () => {
  const design = openDesign(withOverrides([FORTNIGHT], version2));
  expect(design.windows('s.a', design.toTime('2026-07-08'), design.toTime('2026-07-19'))).not.toEqual([]);
  expect(design.findings().map(({ code }) => code)).toContain('unknown-key');
});
