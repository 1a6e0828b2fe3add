import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { dateTimeAt } from './tableZone';

test("Luxon reads an instant by our tables, also in a design's own zone and with leap seconds", () => {
  const zones = { own: { base: 'Europe/Berlin', changes: [{ from: '2026-10-25T01:00Z', zone: 'CEST-2' }] } };
  const { clock, span } = modelOf([], {
    startDateTime: '2027-01-03T22:00Z',
    timezone: 'own',
    zones,
    withLeapSeconds: true,
  }).system;
  expect(dateTimeAt(clock, span.from).toFormat('kkkk-W-c HH:mm:ss ZZ ZZZZ')).toBe('2027-1-1 00:00:00 +02:00 CEST');
});
