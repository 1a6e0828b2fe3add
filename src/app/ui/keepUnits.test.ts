import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { keepUnits } from './keepUnits';

test.each([
  'Every [1 h] [15 min] from 06:00 for [0.5 s]',
  'Mon–Fri · [1,200 holidays]',
  '[2:30 AM] – [3:00 AM] ([30 min])',
])('%s', (text) => {
  const markup = text.replaceAll('[', '<span class="unbroken">').replaceAll(']', '</span>');
  expect(renderToStaticMarkup(keepUnits(text.replace(/[[\]]/g, '')))).toBe(markup);
});
