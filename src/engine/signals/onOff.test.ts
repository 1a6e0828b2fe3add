import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { DAY, HOUR } from '../time/units';
import { appendWindow, countWindows } from './onOff';

test('a window inside the last one does not shorten it', () => {
  const windows = [0, 10];
  appendWindow(windows, 2, 5);
  expect(windows).toEqual([0, 10]);
});

test('a window that is open when the range starts is counted', () => {
  const { outputs, system } = modelOf([{ triggerDateTime: '2026-01-01T08:00', onTime: 7200 }]);
  const from = system.span.from + 9 * HOUR;
  expect(countWindows(outputs.get('s').signal as never, from, from + DAY)).toBe(2);
});
