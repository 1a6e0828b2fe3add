import { afterEach, expect, test, vi } from 'vitest';
import { formatDate, parseDate } from '../../../../engine/time/dateTimeText';
import { countriesIn, holidaysOf, partsOf, recogniseRegion, regionalHolidays } from './regions';

const publicIn = (region, year) => holidaysOf(region, { from: year, to: year }).filter(({ kind }) => !kind);
const inWords = (holidays) => holidays.map(({ first, last, name }) => `${formatDate(first)}+${last - first} ${name}`);

afterEach(() => vi.unstubAllEnvs());

test('a state has its own holidays, with English names', () => {
  expect(inWords(publicIn(['DE', 'BY'], 2026))).toEqual(
    expect.arrayContaining(['2026-01-06+0 Epiphany', '2026-04-03+0 Good Friday']),
  );
  expect(publicIn(['DE'], 2026).length).toBe(9);
  expect(partsOf([])).toContainEqual({ code: 'DE', name: 'Germany' });
  expect([countriesIn('Europe/Berlin')[0], countriesIn('America/Chicago')[0]]).toEqual(['DE', 'US']);
});

test('a date is listed once, as the most time off that it gives', () => {
  const on = (region, date) =>
    holidaysOf(region, { from: 2027, to: 2027 })
      .filter(({ first }) => first === parseDate(date))
      .map(({ name, kind }) => [name, kind]);
  expect(on(['ES', 'MD'], '2027-05-03')).toEqual([['Día de la Comunidad de Madrid', undefined]]);
  expect(on(['NO'], '2027-05-17')).toEqual([['Constitution Day / Whit Monday', undefined]]);
  expect(on(['US'], '2027-12-24')).toEqual([['Christmas Day (substitute day)', undefined]]);
});

test('a holiday of several days is one range', () => {
  expect(inWords(publicIn(['RU'], 2026))).toContainEqual(expect.stringMatching(/^2026-01-02\+4 /));
  expect(inWords(publicIn(['TR'], 2026))).toContainEqual(expect.stringMatching(/^2026-03-20\+2 /));
});

test("the host's zone makes no difference", () => {
  const all = (zone) => {
    vi.stubEnv('TZ', zone);
    return ['CL', 'TR', 'IL', 'JP', 'KR', 'US'].map((country) => holidaysOf([country], { from: 2026, to: 2027 }));
  };
  const wanted = all('UTC');
  for (const zone of ['America/Santiago', 'Pacific/Kiritimati', 'Africa/Cairo', 'Pacific/Pago_Pago'])
    expect(all(zone)).toEqual(wanted);
});

test('a region is recognised from its dates, with what was left out', () => {
  const saxony = publicIn(['DE', 'SN'], 2026).filter(({ name }) => name !== 'Whit Monday');
  const shutdown = { first: parseDate('2026-08-03'), last: parseDate('2026-08-14') };
  expect(recogniseRegion([...saxony, shutdown], 'Europe/Berlin', false)).toEqual({
    region: ['DE', 'SN'],
    unwanted: ['Whit Monday'],
  });
  expect(recogniseRegion(publicIn(['PL'], 2026), 'UTC', true)?.region).toEqual(['PL']);
  const own = ['2026-02-11', '2026-06-17', '2026-09-09'].map((date) => ({
    first: parseDate(date),
    last: parseDate(date),
  }));
  expect(recogniseRegion(own, 'Europe/Berlin', false)).toBeUndefined();
});

test('countries have their common English names', () => {
  const names = partsOf([]).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['Italy', 'Morocco', 'Bangladesh', 'Togo', 'Turkey', 'Hong Kong']));
  expect(names.filter((name) => /(Republic|Kingdom) of/.test(name))).toEqual([]);
  expect(partsOf(['US'])).toContainEqual({ code: 'CA', name: 'California' });
});

test('names what only some regions keep', () => {
  expect(regionalHolidays('GB', 2026)[0]).toBe('Summer bank holiday');
  expect(regionalHolidays('DE', 2026)).toContain('Reformation Day');
  expect(regionalHolidays('PL', 2026)).toEqual([]);
});
