import { expect, test } from 'vitest';
import { parseAngle, parseCoordinates } from './coordinateText';

test.each([
  '-33.85, 151.2',
  '-33.85,151.2',
  '−33.85 151.2',
  '-33,85; 151,2',
  '33.85° S, 151.2° E',
  '33°51′S 151°12′E',
  `33°51'00.0"S 151°12'00.0"E`,
  'S33.85 E151.2',
  '33.85 s 151.2 e',
])('%s is Sydney', (text) => {
  expect(parseCoordinates(text)).toEqual({ latitude: -33.85, longitude: 151.2 });
});

test.each([
  ['91', 'at most 90'],
  ['10 E', 'not a latitude'],
  ['-10 S', 'not a latitude'],
  ['10°75′', 'not a latitude'],
  ['', 'not a latitude'],
])('%j is no latitude', (text, cause) => {
  expect(() => parseAngle(text, 'latitude')).toThrow(cause);
});
