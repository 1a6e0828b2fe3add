import { expect, test } from 'vitest';
import { keyOf } from './keyOf';

test.each([
  ['Russian', 'я', 'KeyZ', 'z'],
  ['Russian', 'х', 'BracketLeft', '['],
  ['Greek', 'Ζ', 'KeyZ', 'z'],
  ['Thai', 'ื', 'KeyN', 'n'],
  ['German', 'z', 'KeyY', 'z'],
  ['German', 'ü', 'BracketLeft', 'ü'],
  ['French', '?', 'KeyM', '?'],
  ['any', 'Enter', 'Enter', 'Enter'],
])('on a %s layout, %s at %s is %s', (_, key, code, meant) => {
  expect(keyOf({ key, code })).toBe(meant);
});
