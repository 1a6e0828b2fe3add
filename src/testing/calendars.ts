import fc from 'fast-check';
import ICAL from 'ical.js';
import { version3 } from './designs';
import { exported } from './exports';

export const calendarOf = (design, { updates = [], ...request } = {}) =>
  exported('ics', design, { ...request, updates: updates.map((text) => ({ name: 'old.ics', text })) });

/** The events, by UID, of a calendar program that imports these files in turn, and heeds only a higher SEQUENCE. */
export function imported(...texts) {
  const events = new Map();
  for (const text of texts) {
    const parts = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
    const own = parts.map((part) => new ICAL.Event(part, { exceptions: [] }));
    if (new Set(own.map(({ uid }) => uid)).size < own.length) throw new Error('A file has one UID twice.');
    for (const event of own)
      if (!events.has(event.uid) || (event.sequence ?? 0) > (events.get(event.uid).sequence ?? 0))
        events.set(event.uid, event);
  }
  return events;
}

export const isCancelled = (event) => event.component.getFirstPropertyValue('status') === 'CANCELLED';

export const inOrder = (rows) => rows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || (a[2] < b[2] ? -1 : 1));

/** What that program then shows, as ical.js expands it: start and end in Unix seconds, and the title. */
export function shown(...texts) {
  const rows = [];
  for (const event of imported(...texts).values()) {
    if (isCancelled(event)) continue;
    for (let iterator = event.iterator(), next; (next = iterator.next());) {
      const { startDate, endDate } = event.getOccurrenceDetails(next);
      rows.push([startDate.toUnixTime(), endDate.toUnixTime(), event.summary]);
    }
  }
  return inOrder(rows);
}

export const crewRota = (keys) => ({
  id: 'rota',
  type: 'rota',
  startDate: '2026-01-01',
  pattern: 'DN--',
  shifts: { D: { from: '06:00', to: '18:00', name: 'Früh' }, N: { from: '18:00', to: '06:00', name: 'Night' } },
  crews: [{ id: 'a' }, { id: 'b', offset: 2 }],
  ...keys,
});

const anyBlocks = fc
  .record({
    name: fc.constantFrom('Backup', 'Backup', 'Backup', 'Ночь; 夜, 🌙'),
    triggerDateTime: fc.constantFrom('2026-03-02T08:00', '2026-03-02T02:30', '2026-03-20T22:00', '2026-01-31T22:00'),
    repetition: fc.constantFrom('daily', 'weekly', 'monthly', 'workdays', '', 36 * 3600, {
      rrule: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,MO;BYHOUR=6,23',
    }),
    onTime: fc.constantFrom(1800, 4 * 3600, 4 * 3600),
    exceptDates: fc.subarray(['2026-03-23', '2026-04-06']),
    pattern: fc.constantFrom('DN----', 'DN----', 'N-D---', undefined),
    hasOff: fc.boolean(),
  })
  .map(({ pattern, hasOff, ...keys }) => [
    keys,
    ...(pattern ? [crewRota({ pattern })] : []),
    ...(hasOff ? [{ id: 'off', type: 'not' }] : []),
  ]);

/** Three versions of one design, from 15 March to 20 April 2026. */
export const anyVersions = fc
  .tuple(
    fc.constantFrom('Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe', 'CET-1CEST,M3.5.0,M10.5.0/3', 'UTC'),
    fc.array(anyBlocks, { minLength: 3, maxLength: 3 }),
  )
  .map(([timezone, versions]) =>
    versions.map((blocks) =>
      version3(
        blocks,
        { timezone, startDateTime: '2026-03-15', stopDateTime: '2026-04-20' },
        blocks.some(({ id }) => id === 'off') ? ['s > off.u'] : [],
      ),
    ),
  );
