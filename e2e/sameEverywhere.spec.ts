import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const folder = 'test/fixtures/cases';
const cases = readdirSync(folder)
  .flatMap((file) => readFileSync(`${folder}/${file}`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line))
  .filter((one) => !one.expect.invalid);

/** Runs in Node and in the page alike. */
async function resultsOf({ library, cases }) {
  const { openDesign } = await import(library);
  return cases.map(({ design, from, to, at, expect }) => {
    const opened = openDesign(design);
    return {
      triggers: Object.keys(expect.triggers).map((id) => Array.from(opened.triggers(id, from, to), opened.toDateTime)),
      windows: Object.keys(expect.windows).map((id) => opened.windows(id, from, to)),
      // Engines may round a sine's last bit differently.
      values: expect.values.map((values, i) =>
        Object.keys(values).map((id) => Number(opened.valueAt(id, at[i])).toFixed(7)),
      ),
      findings: opened.findings(from, to),
    };
  });
}

for (const [timezoneId, locale] of [
  ['Pacific/Chatham', 'ar-EG'],
  ['America/Vancouver', 'tr-TR'],
]) {
  test.describe(`a browser in ${timezoneId} that speaks ${locale}`, () => {
    test.use({ timezoneId, locale });

    test('gives the results that Node gives', async ({ page, baseURL }) => {
      await page.route('**/dist/**', (route) =>
        route.fulfill({ path: new URL(route.request().url()).pathname.slice(1) }),
      );
      await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      await page.goto('blank');
      const inNode = await resultsOf({ library: new URL('../dist/index.js', import.meta.url).href, cases });
      expect(await page.evaluate(resultsOf, { library: `${baseURL}dist/index.js`, cases })).toEqual(inNode);
    });
  });
}
