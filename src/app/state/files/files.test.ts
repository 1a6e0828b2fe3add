import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TZDB_VERSION } from '../../../engine/time/tzdb';
import { fakeBrowser } from '../../../testing/browser';
import { designOf } from '../../../testing/designs';
import { edit, getDesign, selectAll, updateBlock, useView } from '../stores';
import { useBanners } from '../stores/banners';
import { offered } from '../stores/offeredFile';
import { pasteText, selectionText } from './clipboard';
import { openIncoming } from './incoming';
import { readFiles } from './readFiles';

vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));

const named = (name, more = {}) => ({ ...designOf([{ triggerDateTime: '2026-01-01T08:00', ...more }]), name });
const fileOf = (name, design) => new File([JSON.stringify(design)], name);
const topics = () => useBanners.getState().banners.map(({ topic }) => topic);

beforeEach(() => {
  fakeBrowser();
  openIncoming('The file', named('First'));
});
afterEach(() => void vi.unstubAllGlobals());

test('pasted blocks join the open design, and a pasted design opens as its own', async () => {
  selectAll();
  await pasteText(selectionText());
  expect(getDesign()).toMatchObject({ name: 'First', blocks: [{ id: 's' }, { id: 's2' }] });
  await pasteText(`\n  ${JSON.stringify(named('Second'))}`);
  expect(getDesign()).toMatchObject({ name: 'Second', blocks: [{ id: 's' }] });
});

test('the list of faults goes when the last is mended', async () => {
  openIncoming('The file', named('Faulty', { onTime: -1 }));
  expect(topics()).toEqual(['faults']);
  edit((design) => updateBlock(design, 's', { onTime: 60 }));
  await Promise.resolve();
  expect(topics()).toEqual([]);
});

test.each([
  [TZDB_VERSION, []],
  ['2019a', ['tzdb']],
])('a design saved with tzdb %s brings the messages %j', (tzdb, expected) => {
  openIncoming('The file', { ...named('Saved'), tzdb });
  expect(topics()).toEqual(expected);
});

test('a design opens under any file name, and a list of dates goes to the import', async () => {
  const dates = new File(['2026-12-25\n'], 'dates.txt');
  await readFiles([fileOf('design.txt', named('Second')), dates]);
  expect([getDesign().name, useView.getState().dialog, topics()]).toEqual(['Second', 'holidayImport', []]);
  expect(offered.file).toBe(dates);
});

test('a refused file is still told of when a later one opens', async () => {
  await readFiles([fileOf('bad.json', {}), fileOf('good.json', named('Second'))]);
  expect([getDesign().name, topics()]).toEqual(['Second', ['refused “bad.json”']]);
});
