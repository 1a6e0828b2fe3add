import { gzipSync } from 'node:zlib';
import { figure, verdict } from '../measure.mjs';
import { comeToRest } from './open.mjs';

export async function benchScript(newPage) {
  const page = await newPage();
  const scripts = new Set();
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await page.goto('./');
  await comeToRest(page);
  let size = 0;
  for (const url of scripts) size += gzipSync(await (await page.request.get(url)).body()).length / 1000;
  await page.close();
  return verdict('Script for the first screen', size, `${figure(size)} KB gzipped`);
}
