import { expect, test } from 'vitest';
import { parseHours } from '../../../formats/hours/parseHours';
import { storedHours } from '../../../formats/hours/storedHours';
import { emptyHolidayRow } from './emptyHolidayRow';

function noteFor(line, otherwise?) {
  const keys = storedHours(parseHours(line, { workdays: [1, 2, 3, 4, 5] }));
  return emptyHolidayRow(keys, keys.skipHolidays === true, otherwise);
}

test.each([
  ['Mon-Fri 9-17', 'as on their weekday'],
  ['Mon-Fri 9-17; 24 Dec 9-12', 'as on their weekday'],
  ['Mon-Fri 9-17; holidays off', 'off'],
  ['Mon-Fri 9-17; holidays 11-13; Sat 9-12', 'set by the special days below'],
  ['Mon-Fri 9-17; holidays off; Fri 9-13', 'set by the special days below'],
  ['Mon-Fri 9-17; Dec holidays 11-13', 'partly set by the special days below'],
  ['workdays 9-17', 'off'],
  ['workdays 9-17; Sat 9-12', 'as their weekday, less Workdays'],
])('%s: %s', (line, note) => expect(noteFor(line)).toBe(note));

test('hours with values tell the value in place of "off"', () => {
  expect(noteFor('workdays 9-17 = 21', '16 °C')).toBe('16 °C, as at other times');
});

test('keys with faults do not stop it', () => {
  expect(emptyHolidayRow({ periods: 'x', specialDays: [null, { days: 3 }] }, false)).toBe('as on their weekday');
});
