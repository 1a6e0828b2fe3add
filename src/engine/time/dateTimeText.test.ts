import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { parseDateTime } from './dateTimeText';

function outcome(text) {
  try {
    return parseDateTime(text, ['CET']);
  } catch (error) {
    return error.message;
  }
}

test('a space around a date-time changes neither its reading nor its fault', () => {
  const two = (max) => fc.integer({ min: 0, max }).map((number) => String(number).padStart(2, '0'));
  const year = fc.constantFrom('0026', '1969', '1970', '2026', '2028', '2100', '3999', '4000', '4001');
  const day = fc.constantFrom('00', '01', '12', '28', '29', '30', '31', '32');
  fc.assert(
    fc.property(year, two(13), day, two(25), two(61), (...[y, m, d, hour, minute]) => {
      const text = `${y}-${m}-${d}T${hour}:${minute}`;
      expect(outcome(text)).toStrictEqual(outcome(` ${text}`));
    }),
    seeded(2000),
  );
});
