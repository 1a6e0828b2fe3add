import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anyVersions, calendarOf, crewRota, imported, isCancelled, shown } from '../../../testing/calendars';
import { seeded, version3 } from '../../../testing/designs';

const DAY = 86_400;
const JULY = 181 * DAY - 3600;
const daily = (keys, ...others) => version3([{ triggerDateTime: '2026-01-05T08:00', ...keys }, ...others]);
const rota = (...overrides) => version3([crewRota({ overrides })], { stopDateTime: '2026-01-09' });
const textOf = (design, request) => calendarOf(design, request).text;
const uidsIn = (text) => [...imported(text).keys()];
const revisionsIn = (text) =>
  [...imported(text).values()]
    .filter(({ sequence }) => sequence)
    .map((event) => `${event.uid.replace(/-\w+@.*/, '')} ${event.sequence}${isCancelled(event) ? ' cancelled' : ''}`);

test.each([{}, { triggerDateTime: '2026-01-05T22:00', offTime: '06:00' }])(
  'two halves of a year add up to the year: %j',
  (keys) => {
    const design = daily(keys, crewRota());
    expect(shown(textOf(design, { to: JULY }), textOf(design, { from: JULY }))).toEqual(shown(textOf(design)));
  },
);

test('a second shift of one date is the same event in a range that starts after the first', () => {
  const periods = [
    { from: '06:00', to: '08:00', name: 'Early' },
    { from: '16:00', to: '18:00', name: 'Late' },
  ];
  const design = version3([{ type: 'hours', periods }], { stopDateTime: '2026-01-03' });
  expect(uidsIn(textOf(design, { from: DAY / 2 }))).toEqual(uidsIn(textOf(design)).slice(1));
});

test('a moved series keeps its UID, and each update raises its SEQUENCE', () => {
  const first = textOf(daily({}));
  const second = calendarOf(daily({ triggerDateTime: '2026-01-06T09:00' }), { updates: [first] });
  const third = textOf({ ...daily({ onTime: 60 }), name: 'Renamed' }, { updates: [second.text] });
  expect([uidsIn(second.text), uidsIn(third)]).toEqual([uidsIn(first), uidsIn(first)]);
  expect([revisionsIn(second.text), revisionsIn(third)]).toEqual([['s-series1 1'], ['s-series1 2']]);
  expect(second.notes).toEqual([': An update: 1 event changed.']);
});

test('a swapped shift keeps its UID, leave cancels one, and it can come back', () => {
  const first = textOf(rota());
  const swap = { crew: 'a', date: '2026-01-01', shift: 'N' };
  const changed = rota(swap, { crew: 'a', date: '2026-01-05', shift: '-' }, { ...swap, date: '2026-01-07' });
  const second = calendarOf(changed, { updates: [first] });
  expect(revisionsIn(second.text)).toEqual(['rota.a-20260101.1 1', 'rota.a-20260105.1 1 cancelled']);
  expect(second.notes).toEqual([': An update: 1 event changed, 1 new, 1 cancelled.']);
  expect(revisionsIn(textOf(rota(swap), { updates: [second.text] }))).toEqual([
    'rota.a-20260101.1 1',
    'rota.a-20260105.1 2',
    'rota.a-20260107.1 1 cancelled',
  ]);
});

test('a single event that moves to another date keeps its UID', () => {
  const first = textOf(daily({ repetition: '' }));
  const second = textOf(daily({ repetition: '', triggerDateTime: '2026-02-01T10:00' }), { updates: [first] });
  expect(revisionsIn(second)).toEqual(['s-20260105T070000Z 1']);
});

test('a deleted block is cancelled, and one that is not chosen is left alone', () => {
  const both = daily({}, { id: 't', triggerDateTime: '2026-01-05T12:00' });
  const updates = [textOf(both)];
  expect(revisionsIn(textOf(daily({}), { updates }))).toEqual(['t-series1 1 cancelled']);
  expect(textOf(both, { updates, blocks: ['s'] })).toBe(textOf(both, { blocks: ['s'] }));
});

test('a series that reaches out of the range is cut only if it changed inside', () => {
  const updates = [textOf(daily({}))];
  expect(textOf(daily({}), { updates, from: JULY })).toBe(updates[0]);
  const moved = textOf(daily({ triggerDateTime: '2026-01-05T09:00' }), { updates, from: JULY, to: JULY + DAY });
  const [before, after] = [shown(...updates), shown(...updates, moved)];
  expect(after).toHaveLength(before.length);
  expect(after.filter(([start], index) => start !== before[index][0]).map(([start]) => start)).toEqual([
    Date.parse('2026-07-01T09:00+02:00') / 1000,
  ]);
});

test('both halves of a year are updated at once', () => {
  const updates = [textOf(daily({}), { to: JULY }), textOf(daily({}), { from: JULY })];
  const moved = daily({ onTime: 60 });
  expect(shown(...updates, textOf(moved, { updates }))).toEqual(shown(textOf(moved)));
});

test.each([1, 2])('an export of release %i is updated', (release) => {
  const fixture = (name) => readFileSync(`test/fixtures/calendars/release-${release}.${name}`, 'utf8');
  const [old, design] = [fixture('ics'), JSON.parse(fixture('json'))];
  design.blocks[0].onTime = 600;
  for (const { overrides } of design.blocks) overrides?.push({ crew: 'a', date: '2026-03-26', shift: 'N' });
  expect(shown(old, textOf(design, { updates: [old] }))).toEqual(shown(textOf(design)));
  const later = ([start]) => start >= Date.parse('2026-03-28T00:00+01:00') / 1000;
  expect(shown(old, textOf(design, { updates: [old], from: 2 * DAY })).filter(later)).toEqual(
    shown(textOf(design)).filter(later),
  );
  if (release === 2) expect(revisionsIn(textOf(design, { updates: [old] }))).toContain('rota.a-20260326T050000Z 1');
});

test('after any updates a calendar shows the last version, even if it missed one', () => {
  fc.assert(
    fc.property(anyVersions, ([one, two, three]) => {
      const first = textOf(one);
      const second = textOf(two, { updates: [first] });
      const third = textOf(three, { updates: [second] });
      const wanted = shown(textOf(three));
      expect([shown(first, second, third), shown(first, third), shown(third)]).toEqual([wanted, wanted, wanted]);
      expect(textOf(one, { updates: [first] })).toBe(first);
      expect(revisionsIn(textOf(three, { updates: [third] })).sort()).toEqual(revisionsIn(third).sort());
    }),
    { ...seeded(30), endOnFailure: true },
  );
});

test('an update of any range changes the calendar in it, and nowhere else', () => {
  const hours = fc.integer({ min: 1, max: 400 }).map((count) => count * 3600);
  fc.assert(
    fc.property(anyVersions, hours, hours, ([one, two], from, length) => {
      const range = { from, to: from + length };
      const first = textOf(one);
      const [before, after] = [shown(first), shown(first, textOf(two, { updates: [first], ...range }))];
      const probe = version3([{ type: 'not' }], one.system);
      const [[low, high]] = shown(textOf(probe, range));
      const within = (rows, a, b) =>
        rows
          .map(([start, end, title]) => [Math.max(start, a), Math.min(end, b), title])
          .filter(([start, end]) => start < end)
          .map(String)
          .sort();
      expect(within(after, low, high)).toEqual(within(shown(textOf(two, range)), low, high));
      // A shift that reaches into the range is replaced whole, and so is a window of a deleted block.
      const margin = 13 * 3600;
      const isDeleted = (title) => title === 'off' && two.blocks.every(({ id }) => id !== 'off');
      const kept = before.filter(([start, end, title]) => !(isDeleted(title) && start < high && end > low));
      expect(within(after, 0, low - margin)).toEqual(within(kept, 0, low - margin));
      expect(within(after, high + margin, Infinity)).toEqual(within(kept, high + margin, Infinity));
    }),
    { ...seeded(60), endOnFailure: true },
  );
});

test.each([
  [() => '{}', 'old.ics: line 1: This is not a calendar'],
  [(text) => text.slice(0, -20), /^old.ics: line \d+: The calendar has no END:VCALENDAR/],
  [() => readFileSync('test/fixtures/calendars/handover.ics', 'utf8'), 'old.ics: Schedule Designer wrote none'],
  [(text) => text.replace(/;UNTIL=\w+/, ''), /^old.ics: line \d+: RRULE: Another program has changed/],
  [(text) => text.replace('20260105T', '20261305T'), /^old.ics: line \d+: DTSTART: .* does not exist/],
  [() => textOf({ ...rota(), name: 'Other' }), 'old.ics: It was exported from another design'],
])('what cannot be updated is refused (%#)', (spoil, message) => {
  expect(() => textOf(daily({}), { updates: [spoil(textOf(daily({})))] })).toThrow(message);
});
