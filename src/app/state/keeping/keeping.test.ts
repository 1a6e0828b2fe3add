import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeBrowser } from '../../../testing/browser';
import { designOf } from '../../../testing/designs';
import { useBanners } from '../stores/banners';
import { edit, getDesign, undo } from '../stores/designStore';
import { setTab, useView } from '../stores/viewStore';
import { flush, startAutosave, useKeeping } from './autosave';
import { listDesigns, openAsNew, openStored, removeDesign, restoreDesign } from './library';
import { lastOpen } from './places';
import { readStored, recordText } from './records';

let browser;
const named = (name) => ({ ...designOf([]), name }) as never;
const openId = () => useKeeping.getState().id;
const keyOf = (id) => `schedule-designer:design:${id}`;
const recordOf = (id) => JSON.parse(browser.local.getItem(keyOf(id)));
const names = () => listDesigns().designs.map(({ design }) => design.name);
const topics = () => useBanners.getState().banners.map(({ topic }) => topic);

function open(name) {
  vi.advanceTimersByTime(1000);
  openAsNew(named(name));
  return openId();
}

function rename(name) {
  edit((design) => ({ ...design, name }));
  vi.advanceTimersByTime(1000);
}

/** Another tab saves, by default on top of what is stored. This tab has not heard of it yet. */
function saveElsewhere(id, name, earlier = recordOf(id).revisions) {
  const record = { savedAt: new Date().toISOString(), revisions: [...earlier, 'theirs'], design: named(name) };
  browser.local[keyOf(id)] = recordText(record);
}

beforeEach(() => {
  vi.useFakeTimers();
  browser = fakeBrowser();
  useKeeping.setState(useKeeping.getInitialState());
  startAutosave();
});

afterEach(() => {
  flush();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('saving', () => {
  test('each edit is saved in a moment, and at once when the page goes', () => {
    const id = open('A');
    for (const name of ['B', 'C']) {
      rename(name);
      expect(recordOf(id).design.name).toBe(name);
    }
    edit(() => named('D'));
    browser.send('pagehide');
    expect(recordOf(id).design.name).toBe('D');
  });

  test.each([
    ['QuotaExceededError', 'full'],
    ['SecurityError', 'blocked'],
  ])('after a %s the work waits, holds the page open, and is saved when it can be', (error, trouble) => {
    const id = open('A');
    browser.local.refuse(error);
    rename('B');
    open('Other');
    openStored(id);
    expect([getDesign().name, recordOf(id).design.name, useKeeping.getState().trouble]).toEqual(['B', 'A', trouble]);
    expect(browser.send('beforeunload')).toBe(false);
    browser.local.refuse(undefined);
    expect(browser.send('beforeunload')).toBe(true);
    expect([names().sort(), useKeeping.getState().trouble]).toEqual([['B', 'Other'], undefined]);
  });

  test('an untouched example that cannot be stored does not hold the page open', () => {
    browser.local.refuse('QuotaExceededError');
    open('Example');
    expect(browser.send('beforeunload')).toBe(true);
  });

  test('a record of a later release says so', () => {
    const id = open('A');
    browser.local[keyOf('later')] = JSON.stringify({ ...recordOf(id), format: 2 });
    expect(readStored('later')).toMatchObject({ kind: 'unreadable', cause: expect.stringContaining('newer') });
  });
});

describe('another tab', () => {
  test('is followed if it builds on our save', () => {
    const id = open('A');
    saveElsewhere(id, 'Theirs');
    browser.send('storage', { key: keyOf(id) });
    expect([openId(), getDesign().name, names()]).toEqual([id, 'Theirs', ['Theirs']]);
  });

  test('is not overwritten by a save that comes before its news', () => {
    const id = open('A');
    saveElsewhere(id, 'Theirs');
    rename('Ours');
    expect([recordOf(id).design.name, recordOf(openId()).design.name]).toEqual(['Theirs', 'Ours (second version)']);
    expect(topics()).toEqual(['conflict']);
  });

  test('does not take our work by overwriting a save that it has not seen', () => {
    const id = open('A');
    const { revisions } = recordOf(id);
    rename('Ours');
    saveElsewhere(id, 'Theirs', revisions);
    browser.send('storage', { key: keyOf(id) });
    expect(names().sort()).toEqual(['Ours (second version)', 'Theirs']);
  });

  test('does not take work that storage refused', () => {
    const id = open('A');
    browser.local.refuse('QuotaExceededError');
    rename('Ours');
    saveElsewhere(id, 'Theirs');
    browser.send('storage', { key: keyOf(id) });
    expect(names().sort()).toEqual(['Ours (second version)', 'Theirs']);
  });

  test('that clears the storage is told of, and the next edit saves the design again', () => {
    const id = open('A');
    browser.local.removeItem(keyOf(id));
    browser.send('storage', { key: null });
    expect(topics()).toEqual(['deleted']);
    rename('B');
    expect([topics(), names()]).toEqual([[], ['B']]);
  });

  test('does not change which design this tab reloads', () => {
    const id = open('A');
    browser.local['schedule-designer:open'] = 'theirs';
    expect(lastOpen()).toBe(id);
  });
});

describe('the list of designs', () => {
  test('has the newest first', () => {
    ['A', 'B', 'C'].forEach(open);
    expect(names()).toEqual(['C', 'B', 'A']);
  });

  test("holds an example once, but never takes the user's own design for it", () => {
    const id = open('Example');
    expect(open('Example')).toBe(id);
    rename('Mine');
    rename('Example');
    expect(open('Example')).not.toBe(id);
  });

  test('keeps undo over a visit to another design, unless another tab has saved since', () => {
    const id = open('A');
    rename('B');
    open('Other');
    openStored(id);
    undo();
    expect(getDesign().name).toBe('A');
    open('Other');
    saveElsewhere(id, 'Theirs');
    openStored(id);
    undo();
    expect(getDesign().name).toBe('Theirs');
  });

  test('gives a deleted design back with its view', () => {
    const id = open('A');
    setTab('year');
    open('Other');
    removeDesign(id);
    expect(names()).toEqual(['Other']);
    restoreDesign(id);
    openStored(id);
    expect([getDesign().name, useView.getState().tab]).toEqual(['A', 'year']);
  });
});
