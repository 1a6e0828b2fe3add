import { expect, test } from 'vitest';
import { compileStrictly } from '../../engine/model/compile';
import { findingsOf } from '../../engine/model/findings';
import { version3 } from '../../testing/designs';
import { parseHours } from './parseHours';
import { sayHours, storedHours } from './storedHours';

const typed = (line, before?) => storedHours(parseHours(line, { workdays: [1, 2, 3, 4, 5] }), before);

test('special days that are typed again in a block with changes get the new hours, and are not doubled', () => {
  const rest = '24 Dec 10-14; 31 Dec 10-14; holidays off';
  const first = typed(`Mon-Fri 10-14, 17-20:30; Sat 10-14; Jul-Aug Mon-Fri 9-15; ${rest}`);
  const second = typed(`Mon-Sat 10-14, Mon-Fri 17-21; Jul-Aug Mon-Fri 9-16; ${rest}`, sayHours(first, true));
  expect(second.specialDays.map(({ periods }) => periods[0].to)).toEqual(['16:00', '14:00', '14:00']);
  const block = {
    type: 'hours',
    ...second,
    periods: first.periods,
    changes: [{ from: '2026-06-01', periods: second.periods }],
  };
  expect(
    findingsOf(compileStrictly(version3([block], { holidays: ['2026-12-25'] }))).map(({ title }) => title),
  ).toEqual([]);
});
