import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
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
import { useBanners } from '../stores/banners';
import { edit, getDesign, undo } from '../stores/designStore';
import { keepInstead } from '../stores/halfTyped';
import { setTab, useView } from '../stores/viewStore';
import { useKeeping } from './autosave';
import { database, hasDatabase } from './database';
import { listDesigns, openAsNew, openStored, removeDesign, restoreDesign } from './library';
import { lastOpen } from './places';
import { entryOf } from './records';
import { startRun } from './revisions';
import { removeStored } from './shelf';

let browser;
let refusal;
const recordOf = async (id) => JSON.parse(await storedText(id));
const topics = () => useBanners.getState().banners.map(({ topic }) => topic);
const troubleNow = () => [...useKeeping.getState().waiting.values()][0]?.trouble;

async function open(name) {
  vi.advanceTimersByTime(1000);
  openAsNew(named(name));
  await settle();
  return openId();
}

async function rename(name) {
  edit((design) => ({ ...design, name }));
  vi.advanceTimersByTime(1000);
  await settle();
}

function refuse(error) {
  browser.local.refuse(error);
  refusal?.mockRestore();
  refusal = error && refuseWrites(error);
}

/** Another tab saves, by default on top of what is stored. This tab has not heard of it yet. */
async function saveElsewhere(id, name, earlier?) {
  const revisions = startRun(earlier ?? (await recordOf(id)).revisions);
  const { summary, text } = entryOf(id, { savedAt: new Date().toISOString(), revisions, design: named(name) });
  if (!hasDatabase()) return void (browser.local[keyOf(id)] = text);
  const error = browser.local.refusal;
  refuse(undefined);
  await (await database()).put('records', text, id);
  await (await database()).put('summaries', summary, id);
  refuse(error);
}

async function hearOf(id) {
  browser.send(hasDatabase() ? 'message' : 'storage', { key: keyOf(id) });
  await settle();
}

describe.each([
  ['in IndexedDB', true],
  ['without IndexedDB', false],
])('%s', (_, withDatabase) => {
  beforeEach(async () => {
    browser = await startKeeping({ withDatabase });
    expect(hasDatabase()).toBe(withDatabase);
  });
  afterEach(stopKeeping);

  describe('saving', () => {
    test('a half-typed design is taken out of storage again, until the next edit', async () => {
      const id = await open('Mill');
      const before = getDesign();
      await rename('K');
      keepInstead(before);
      vi.advanceTimersByTime(1000);
      await settle();
      expect([getDesign().name, (await recordOf(id)).design.name]).toEqual(['K', 'Mill']);
      await rename('Kiln');
      expect((await recordOf(id)).design.name).toBe('Kiln');
    });

    test('each edit is saved in a moment, and at once when the page goes', async () => {
      const id = await open('A');
      for (const name of ['B', 'C']) {
        await rename(name);
        expect((await recordOf(id)).design.name).toBe(name);
      }
      edit(() => named('D'));
      browser.send('pagehide');
      await settle();
      expect((await recordOf(id)).design.name).toBe('D');
    });

    test.each([
      ['QuotaExceededError', 'full'],
      ['SecurityError', 'blocked'],
    ])('after a %s the work waits, holds the page open, and is saved when it can be', async (error, trouble) => {
      const id = await open('A');
      refuse(error);
      await rename('B');
      await open('Other');
      await openStored(id);
      expect([getDesign().name, (await recordOf(id)).design.name, troubleNow()]).toEqual(['B', 'A', trouble]);
      expect(browser.send('beforeunload')).toBe(false);
      refuse(undefined);
      browser.send('visibilitychange');
      await settle();
      expect(browser.send('beforeunload')).toBe(true);
      expect([names().sort(), troubleNow()]).toEqual([['B', 'Other'], undefined]);
    });

    test('an untouched example that cannot be stored does not hold the page open', async () => {
      refuse('QuotaExceededError');
      await open('Example');
      expect(browser.send('beforeunload')).toBe(true);
    });

    test('a record of a later release says so', async () => {
      const id = await open('A');
      browser.local[keyOf('later')] = JSON.stringify({ ...(await recordOf(id)), format: 2 });
      await hearOf('later');
      expect(listDesigns().unreadable).toMatchObject([{ id: 'later', cause: expect.stringContaining('newer') }]);
    });
  });

  describe('another tab', () => {
    test('is followed if it builds on our save', async () => {
      const id = await open('A');
      await saveElsewhere(id, 'Theirs');
      await hearOf(id);
      expect([openId(), getDesign().name, names()]).toEqual([id, 'Theirs', ['Theirs']]);
    });

    test('is not overwritten by a save that comes before its news', async () => {
      const id = await open('A');
      await saveElsewhere(id, 'Theirs');
      await rename('Ours');
      expect([(await recordOf(id)).design.name, (await recordOf(openId())).design.name]).toEqual([
        'Theirs',
        'Ours (second version)',
      ]);
      expect(topics()).toEqual(['conflict']);
    });

    test('does not take our work by overwriting a save that it has not seen', async () => {
      const id = await open('A');
      const { revisions } = await recordOf(id);
      await rename('Ours');
      await saveElsewhere(id, 'Theirs', revisions);
      await hearOf(id);
      expect(names().sort()).toEqual(['Ours (second version)', 'Theirs']);
    });

    test('does not take an edit whose save is not yet due', async () => {
      const id = await open('A');
      await saveElsewhere(id, 'Theirs');
      edit(() => named('Ours'));
      await hearOf(id);
      expect(names().sort()).toEqual(['Ours (second version)', 'Theirs']);
    });

    test('does not take work that storage refused', async () => {
      const id = await open('A');
      refuse('QuotaExceededError');
      await rename('Ours');
      await saveElsewhere(id, 'Theirs');
      await hearOf(id);
      expect(names().sort()).toEqual(['Ours (second version)', 'Theirs']);
    });

    test('that clears the storage is told of, and the next edit saves the design again', async () => {
      const id = await open('A');
      await removeStored(id);
      browser.send('storage', { key: null });
      await settle();
      expect(topics()).toEqual(['deleted']);
      await rename('B');
      expect([topics(), names()]).toEqual([[], ['B']]);
    });

    test('gets no save of ours over its own when we come back to a design after a first conflict', async () => {
      const id = await open('A');
      for (const round of [1, 2]) {
        await openStored(id);
        await saveElsewhere(id, `Theirs ${round}`);
        await rename(`Ours ${round}`);
      }
      expect(names().sort()).toEqual(['Ours 1 (second version)', 'Ours 2 (second version)', 'Theirs 2']);
    });

    test('does not change which design this tab reloads', async () => {
      const id = await open('A');
      browser.local['schedule-designer:open'] = 'theirs';
      expect(lastOpen()).toBe(id);
    });
  });

  describe('the list of designs', () => {
    test('has the newest first', async () => {
      for (const name of ['A', 'B', 'C']) await open(name);
      expect(names()).toEqual(['C', 'B', 'A']);
    });

    test("holds an example once, but never takes the user's own design for it", async () => {
      const id = await open('Example');
      expect(await open('Example')).toBe(id);
      await rename('Mine');
      await rename('Example');
      expect(await open('Example')).not.toBe(id);
    });

    test('keeps undo over a visit to another design, unless another tab has saved since', async () => {
      const id = await open('A');
      await rename('B');
      await open('Other');
      await openStored(id);
      undo();
      expect(getDesign().name).toBe('A');
      await open('Other');
      await saveElsewhere(id, 'Theirs');
      await openStored(id);
      undo();
      expect(getDesign().name).toBe('Theirs');
    });

    test('parses no design while one is typed in', async () => {
      for (const name of ['A', 'B', 'C']) await open(name);
      const parse = vi.spyOn(JSON, 'parse');
      await rename('D');
      await hearOf('any');
      expect([names(), parse.mock.calls]).toEqual([['D', 'B', 'A'], []]);
    });

    test('opens what was asked for last, though reading takes a moment', async () => {
      const id = await open('A');
      await open('B');
      const slow = openStored(id);
      openAsNew(named('C'));
      await slow;
      expect(getDesign().name).toBe('C');
    });

    test('gives a deleted design back with its view', async () => {
      const id = await open('A');
      setTab('calendar');
      await open('Other');
      await removeDesign(id);
      expect(names()).toEqual(['Other']);
      restoreDesign(id);
      await openStored(id);
      expect([getDesign().name, useView.getState().tab]).toEqual(['A', 'calendar']);
    });
  });
});

test.each([
  ['succeeds', undefined],
  ['is refused', 'QuotaExceededError'],
])('an edit made during a write that %s is stored after it', async (_, error) => {
  browser = await startKeeping();
  onTestFinished(stopKeeping);
  const id = await open('A');
  const write = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(function (...parts) {
    write.mockRestore();
    edit(() => named('C'));
    vi.advanceTimersByTime(1000);
    if (error) throw new DOMException('Refused', error);
    return this.put(...parts);
  });
  await rename('B');
  expect([(await recordOf(id)).design.name, useKeeping.getState().waiting.size]).toEqual(['C', 0]);
});
