import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../testing/designs';
import { compared } from '../../testing/openingHours';

const mostly = (usual, ...others) => fc.oneof(fc.constant(usual), fc.constantFrom(...others));
const dates = mostly(
  '',
  'Aug',
  'Jul-Sep',
  'Nov-Mar',
  'Jan,Dec',
  'Dec 24',
  'Dec 20-26',
  'Dec 24-Jan 02',
  '2027 Mar 10',
  '2027 Aug 02-13',
  '2027 May 01-2027 Jul 15',
);
const days = fc.constantFrom('', 'Mo-Fr', 'Mo-Fr', 'Mo-Su', 'Sa', 'Fr-Mo', 'Tu,Th', 'We', 'PH', 'Su,PH');
const when = fc.oneof(
  { weight: 9, arbitrary: fc.tuple(dates, days).map((parts) => parts.join(' ').trim()) },
  fc.constantFrom('Nov Th[4]', 'Aug Sa[-1]'),
);
// Hours past midnight are left out: the library ends them where a rule for the next day begins, and a design does not.
const times = fc.constantFrom(
  '09:00-17:00',
  '08:00-12:00,13:30-18:00',
  '10:00-14:00',
  '11:00-24:00',
  '00:00-24:00',
  '19:00-21:00',
);
const first = fc.tuple(when, times).map((parts) => parts.join(' ').trim());
const later = fc
  .tuple(fc.constantFrom(';', ';', ','), when, fc.oneof(times, times, fc.constantFrom('off', 'off', '12:00-13:00 off')))
  .map(([joint, selector, hours]) => `${joint} ${selector || 'Mo-Su'} ${hours}`);
const line = fc.tuple(first, fc.array(later, { maxLength: 3 })).map(([start, rest]) => start + rest.join(''));

test('a line of OpenStreetMap gives the hours that its library does, unless it is asked about or refused', () => {
  const results = fc.sample(line, seeded(80)).map((text) => ({ text, ...compared(text) }));
  const having = (outcome) => results.filter((result) => result.outcome === outcome);
  expect(having('different')).toEqual([]);
  expect(having('equal').length / results.length).toBeGreaterThan(0.75);
});
