import { expect, test } from 'vitest';
import { specialDaysFrom } from './typedDays';

const yearly = (from, until) => ({ season: { from, ...(until && { until }) }, periods: [] });
const dated = (date, until) => ({ dates: [until ? { date, until } : date], periods: [] });

test.each([
  ['Jul-Aug, 24 and 31 Dec', [yearly('07-01', '08-31'), yearly('12-24'), yearly('12-31')]],
  ['Dec 24, 31', [yearly('12-24'), yearly('12-31')]],
  ['August', [yearly('08-01', '08-31')]],
  ['24-26 Dec; Dec 27–29', [yearly('12-24', '12-26'), yearly('12-27', '12-29')]],
  ['from 24 Dec to 2 Jan', [yearly('12-24', '01-02')]],
  ['fourth Thursday of November', [yearly('4th Thu of Nov')]],
  ['last Sun of Mar - last Sun of Oct', [yearly('last Sun of Mar', 'last Sun of Oct')]],
  ['Summer time', [{ season: 'summerTime', periods: [] }]],
  ['2027-03-10, 2027-03-12', [dated('2027-03-10'), dated('2027-03-12')]],
  ['Dec 24, 2027', [dated('2027-12-24')]],
  ['24 Dec – 2 Jan 2028', [dated('2027-12-24', '2028-01-02')]],
  ['2-13 Aug 2027', [dated('2027-08-02', '2027-08-13')]],
])('%s', (text, wanted) => expect(specialDaysFrom(text, [])).toEqual(wanted));

test.each([
  [' ', 'Write the days'],
  ['24 Dec, Easter', '"Easter"'],
  ['31 Nov', '30'],
  ['24', '"24"'],
  ['3/4/2027', 'day or its month first'],
  ['2027-03-10 to 2027-03-01', 'ends before it starts'],
  ['Jan to Feb to Mar', '"to" is not'],
])('"%s" is refused', (text, cause) => expect(() => specialDaysFrom(text, [])).toThrow(cause));

test('they keep to the days on which the week is open, unless the weekday is settled', () => {
  const daysOf = (open) => specialDaysFrom('Jul, 24 Dec, 1st Sun of Dec, 6-7 Mar 2027', open).map(({ days }) => days);
  expect(daysOf([1, 2])).toEqual([[1, 2], [1, 2], undefined, undefined]);
  expect(daysOf([0, 1, 2, 3, 4, 5, 6]).filter(Boolean)).toEqual([]);
});
