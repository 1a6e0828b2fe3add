import { expect, test } from 'vitest';
import { readSystem } from '../../design/system';
import { compileStrictly } from '../../model/compile';
import { listEvents } from '../../signals/events';
import { readInstant } from '../../time/moment';
import { firstSchedule } from './firstWindow';

const settings = { startDateTime: '2026-01-01T00:00', timezone: 'Europe/Berlin' };

test.each([
  ['a week', '2026-10-23', '2026-10-30'],
  ['an afternoon', '2026-06-01T13:07', '2026-06-01T18:00'],
  ['a second', '2026-06-01T13:07:01.2', '2026-06-01T13:07:02.2'],
  ['the hour around a gap', '2026-03-29T01:50', '2026-03-29T03:50'],
  ['the second reading of a repeated hour', '2026-10-25T02:05 CET', '2026-10-25T02:55 CET'],
  ['a range across the start', '2025-12-01', '2026-01-01T03:00'],
  ['a range before the span', '2020-05-01', '2020-05-08'],
  ['a range after the span', '2090-05-01', '2090-05-08'],
])('a new schedule fires in the span and in view of %s', (_, ...ends) => {
  const system = readSystem(settings);
  const [from, to] = ends.map((text) => readInstant(text, system.clock));
  const block = { id: 'new', type: 'schedule', ...firstSchedule({ system, range: { from, to } }) };
  const model = compileStrictly({ format: 'schedule-designer', version: 1, system: settings, blocks: [block] });
  const { triggers } = model.outputs.get('new');
  expect(listEvents(triggers, from, to).length).toBeGreaterThan(0);
  expect(listEvents(triggers, system.span.from, system.span.to).length).toBeGreaterThan(0);
});
