import { expect, test } from 'vitest';
import { isLevel, productUnit, sharedUnit } from './evidentUnits';

test.each([
  [['kW', '$/kWh'], '$/h'],
  [['€ per m³', 'm³/h'], '€/h'],
  [['kWh', 'ct/kWh'], 'ct'],
  [['kW'], 'kW'],
  [['MW', '$/kWh'], undefined],
  [['kW', undefined], undefined],
  [[], undefined],
])('the product of %j is in %s', (units, unit) => expect(productUnit(units)).toBe(unit));

test('a sum has a unit only if all its inputs have it', () => {
  expect(
    [
      ['kW', 'kW'],
      ['kW', 'MW'],
      ['kW', undefined],
    ].map(sharedUnit),
  ).toEqual(['kW', undefined, undefined]);
});

test('prices and temperatures are levels', () => {
  expect(['$/kWh', '°C', '%', 'kW', '$/h', 'l/min', 'people', undefined].filter(isLevel)).toEqual(['$/kWh', '°C', '%']);
});
