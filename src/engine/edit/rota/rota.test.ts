import { expect, test } from 'vitest';
import { version2 } from '../../../testing/designs';
import { openDesign } from '../..';
import { compileStrictly } from '../../model/compile';
import { parseDate } from '../../time/dateTimeText';
import { updateBlock } from '../edits';
import { overriddenShift, usualShift, withOverride } from './overrides';
import { KNOWN_PATTERNS } from './patterns';

const rotaOf = ({ settings }, keys = {}) => version2([{ type: 'rota', startDate: '2026-01-01', ...settings, ...keys }]);

test.each(Object.values(KNOWN_PATTERNS))('$title keeps exactly one crew at work all year', (known) => {
  expect(openDesign(rotaOf(known)).totals('s.count', 'year')).toMatchObject([{ integral: 8760, min: 1, max: 1 }]);
});

test('an override replaces the one before, and the usual shift takes it away', () => {
  let design = rotaOf(KNOWN_PATTERNS.twoTwoFour, { exceptDates: ['2026-01-04'] });
  const day = parseDate('2026-01-03');
  const stored = ['N', '-', 'D'].map((shift) => {
    const { blocks, system } = compileStrictly(design);
    expect([day, day + 1].map((date) => usualShift(blocks[0], system, 'b', date))).toEqual(['D', '-']);
    design = updateBlock(design, 's', withOverride(blocks[0], system, { crew: 'b', day, shift }));
    return [design.blocks[0].overrides, overriddenShift(compileStrictly(design).blocks[0], 'b', day)];
  });
  expect(stored).toEqual([
    [[{ crew: 'b', date: '2026-01-03', shift: 'N' }], 'N'],
    [[{ crew: 'b', date: '2026-01-03', shift: '-' }], '-'],
    [undefined, undefined],
  ]);
});
