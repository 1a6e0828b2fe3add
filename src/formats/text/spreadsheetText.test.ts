import { expect, test } from 'vitest';
import { textCell } from './spreadsheetText';

test.each(['=A1', '+A1', '-A1', '@SUM(A1)', ' =A1', '＝A1'])('a spreadsheet is kept from running %j', (text) => {
  expect(textCell(text)).toBe(`'${text}`);
});
