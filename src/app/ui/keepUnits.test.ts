import { expect, test } from 'vitest';
import { keepUnits } from './keepUnits';

test.each(['Every 1_h 15_min from 06:00 for 0.5_s', 'Mon–Fri · 1,200_holidays', '2:30_AM – 3:00_AM (30_min)'])(
  '%s',
  (text) => {
    expect(keepUnits(text.replaceAll('_', ' '))).toBe(text.replaceAll('_', '\u00a0'));
  },
);
