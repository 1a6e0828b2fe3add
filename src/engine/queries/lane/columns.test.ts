import { expect, test } from 'vitest';
import { modelOf } from '../../../testing/designs';
import { asNumbers } from '../../signals/numbers';
import { HOUR } from '../../time/units';
import { columnEdges, extremesPerColumn, timeOnPerColumn } from './columns';

// On from 01:00 to 04:00, in columns of two hours.
const { outputs, system } = modelOf([{ triggerDateTime: '2026-01-01T01:00', offTime: '04:00' }]);
const signal = outputs.get('s').signal as never;
const edges = columnEdges({ from: system.span.from, to: system.span.from + 6 * HOUR }, 3);

test('a window is dealt out to the columns that it covers', () => {
  expect([...timeOnPerColumn(signal, edges)]).toEqual([HOUR, 2 * HOUR, 0]);
});

test("a value that ends on a column's edge does not show in the next", () => {
  const { low, high } = extremesPerColumn(asNumbers(signal), edges);
  expect({ low: [...low], high: [...high] }).toEqual({ low: [0, 1, 0], high: [1, 1, 0] });
});
