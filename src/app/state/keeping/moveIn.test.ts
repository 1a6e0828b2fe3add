import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  keyOf,
  named,
  names,
  openId,
  refuseWrites,
  settle,
  startKeeping,
  stopKeeping,
  storedText,
} from '../../../testing/keeping';
import { edit, getDesign } from '../stores/designStore';
import { flush } from './autosave';
import { database } from './database';
import { addToJournal } from './journal';
import { listDesigns, loadLibrary, openAsNew, openStored, removeDesign } from './library';
import { entryOf } from './records';

let browser;
const fixture = (format) => readFileSync(`test/fixtures/format-${format}/record.json`, 'utf8');
const inDatabase = async (id) => (await database()).get('records', id);
const keysWith = (part) => Object.keys(browser.local).filter((key) => key.includes(part));
const savedAt = '2026-01-01T00:00:00.000Z';

/** As the first release does. */
async function saveInOldTab(name) {
  browser.local[keyOf('old')] = JSON.stringify({ format: 1, savedAt, revisions: ['same'], design: named(name) });
  browser.send('storage', { key: keyOf('old') });
  await settle();
}

function rename(name) {
  edit((design) => ({ ...design, name }));
  flush();
}

beforeEach(async () => void (browser = await startKeeping()));
afterEach(stopKeeping);

describe('a record of the first release', () => {
  test.each([
    ['of format 1', fixture(1)],
    ['with a design of version 2', fixture(2)],
    ['cut short', fixture(1).slice(0, -20)],
    ['that is empty', ''],
    ['that is null', 'null'],
    ['of a later format', '{"format":2}'],
  ])('%s is copied as it is, and removed by the visit that finds the copy', async (_, text) => {
    browser.local[keyOf('old')] = text;
    await loadLibrary();
    expect([await inDatabase('old'), browser.local[keyOf('old')]]).toEqual([text, text]);
    await loadLibrary();
    expect([await inDatabase('old'), keysWith(':design:')]).toEqual([text, []]);
    expect(Object.values(listDesigns()).flat()).toHaveLength(1);
  });

  test.each(['records', 'summaries'])('stays and opens if writing the %s fails, and is copied later', async (store) => {
    browser.local[keyOf('old')] = fixture(1);
    const refusal = refuseWrites('QuotaExceededError', store);
    await loadLibrary();
    await loadLibrary();
    expect([await inDatabase('old'), browser.local[keyOf('old')]]).toEqual([undefined, fixture(1)]);
    await openStored('old');
    expect([names(), getDesign()]).toEqual([['Walzwerk München'], JSON.parse(fixture(1)).design]);
    refusal.mockRestore();
    await loadLibrary();
    expect(await inDatabase('old')).toBe(fixture(1));
  });

  test('does not undo what was edited since the copy, nor come back once deleted', async () => {
    await saveInOldTab('Old');
    await openStored('old');
    rename('New');
    browser.send('visibilitychange');
    await settle();
    expect([names(), keysWith(':design:').length]).toEqual([['New'], 1]);
    openAsNew(named('Other'));
    await removeDesign('old');
    await loadLibrary();
    expect(names()).toEqual(['Other']);
  });

  test('is followed while its tab goes on saving, and both are kept once both have changed', async () => {
    await saveInOldTab('One');
    await openStored('old');
    await saveInOldTab('Two');
    expect([names(), getDesign().name]).toEqual([['Two'], 'Two']);
    rename('Mine');
    for (const name of ['Three', 'Four']) await saveInOldTab(name);
    await loadLibrary();
    expect([names().sort(), keysWith(':design:')]).toEqual([['Four (second version)', 'Mine'], []]);
  });

  test('does not replace its copy if it comes back after it was removed, or damaged', async () => {
    await saveInOldTab('One');
    await loadLibrary();
    await saveInOldTab('Two');
    browser.local[keyOf('old')] = '{';
    await loadLibrary();
    expect([names().sort(), listDesigns().unreadable.length]).toEqual([['One', 'Two (second version)'], 1]);
  });
});

describe('the journal', () => {
  const leave = (name, ...revisions) => addToJournal(entryOf('a', { savedAt, revisions, design: named(name) }));

  test('holds the newest edit from the moment of the save until the database has it', async () => {
    openAsNew(named('A'));
    for (const name of ['B', 'C']) rename(name);
    const texts = keysWith(':saving:').map((key) => browser.local[key]);
    expect([texts.map((text) => JSON.parse(text).design.name), browser.send('beforeunload')]).toEqual([['C'], true]);
    await settle();
    expect([keysWith(':saving:'), await storedText(openId())]).toEqual([[], texts[0]]);
  });

  test('that has no room holds the page open until the database has the edit', async () => {
    openAsNew(named('A'));
    browser.local.refuse('QuotaExceededError');
    rename('B');
    expect(browser.send('beforeunload')).toBe(false);
    await settle();
    expect(browser.send('beforeunload')).toBe(true);
  });

  test('that full storage refused is opened, and stays beside a stored version that crosses it', async () => {
    leave('Theirs', 'other.1');
    await loadLibrary();
    leave('Mine', 'dead.1');
    const refusal = refuseWrites('QuotaExceededError');
    await loadLibrary();
    await openStored('a');
    expect(getDesign().name).toBe('Mine');
    browser.send('message');
    await settle();
    expect(getDesign().name).toBe('Mine (second version)');
    refusal.mockRestore();
    browser.send('visibilitychange');
    await settle();
    expect([names().sort(), keysWith(':saving:')]).toEqual([['Mine (second version)', 'Theirs'], []]);
  });

  test("brings in a dead tab's newest save, beside another tab's if they cross", async () => {
    leave('Newest', 'dead.10');
    leave('Older', 'dead.9');
    await loadLibrary();
    expect(names()).toEqual(['Newest']);
    for (const _ of ['first', 'again']) {
      leave('Crossing', 'dead.9', 'other.1');
      await loadLibrary();
    }
    expect([names().sort(), keysWith(':saving:')]).toEqual([['Crossing (second version)', 'Newest'], []]);
  });

  test('keeps a save that the database refuses', async () => {
    leave('Waiting', 'dead.1');
    refuseWrites('QuotaExceededError');
    await loadLibrary();
    vi.restoreAllMocks();
    await loadLibrary();
    expect(names()).toEqual(['Waiting']);
  });
});
