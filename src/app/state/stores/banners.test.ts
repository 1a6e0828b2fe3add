import { expect, test } from 'vitest';
import { showBanner, useBanners } from './banners';

test('a banner takes the place of the one on its topic', () => {
  for (const title of ['a1', 'b1', 'a2']) showBanner({ topic: title[0], tone: 'info', title, detail: '' });
  expect(useBanners.getState().banners.map(({ title }) => title)).toEqual(['a2', 'b1']);
});
