import { expect, test } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { periodsOf } from '../../time/periods';
import { overall } from './totals';
import { figureInWords, gainInWords, integralUnit, periodName, shortPeriodName } from './totalWords';

test.each([
  ['day', 'Sun 4 Apr 2027', '4 Apr'],
  ['week', '2027-W13, from 29 Mar', 'W13'],
  ['month', 'April 2027', 'Apr'],
  ['year', '2027', '2027'],
])('a %s has a name', (by, name, short) => {
  const { clock, span } = modelOf([], {
    timezone: 'Australia/Lord_Howe',
    startDateTime: '2027-04-04',
    stopDateTime: '2027-04-05',
  }).system;
  const [period] = periodsOf(clock, by, span);
  expect([periodName(by, period), shortPeriodName(by, period, false), gainInWords(period)]).toEqual([
    name,
    short,
    '+30 min',
  ]);
});

test('the unit of an integral', () => {
  const units = ['kW', '$/h', 'm³ per hour', '$/kWh', '°C', undefined];
  expect(units.map(integralUnit)).toEqual(['kWh', '$', 'm³', '$/kWh × h', '°C × h', 'value × h']);
});

test('figures keep their cents, and small ones their digits', () => {
  const figures = [0, 100, 743.5, 33_456.789, -1200.001, 0.000_123_45];
  expect(figures.map(figureInWords)).toEqual(['0', '100', '743.5', '33,456.79', '-1,200', '0.000123']);
});

test('periods add up', () => {
  expect(overall([{ hours: 23 }, { hours: 24 }])).toEqual({ hours: 47 });
  const numbers = [
    { integral: 5, min: -1, max: 2 },
    { integral: -2, min: 0, max: 7 },
  ];
  expect(overall(numbers)).toEqual({ integral: 3, min: -1, max: 7 });
});
