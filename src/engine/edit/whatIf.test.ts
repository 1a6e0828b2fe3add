import { expect, test } from 'vitest';
import { modelOf } from '../../testing/designs';
import { inZone, SUMMER } from '../../testing/whatIfs';
import { compileStrictly } from '../model/compile';
import { designUnder } from './whatIf';

const under = (model, whatIf) => compileStrictly(designUnder(model, whatIf)).design;
const daily = (time, more = {}) => ({ triggerDateTime: `2026-01-01T${time}`, ...more });

const naming = modelOf([
  daily('08:00', { id: 'same', triggerTimezone: 'europe/berlin' }),
  daily('08:00 EST', { id: 'other', triggerTimezone: 'America/New_York' }),
  { id: 'clock', type: 'simDateTime', timezone: 'Europe.Berlin' },
]);

test('new rules reach the blocks that name the zone', () => {
  const zones = under(naming, SUMMER).blocks.map((block) => block.triggerTimezone ?? block.timezone);
  expect(zones).toEqual(['summerFrom2026', 'America/New_York', 'summerFrom2026']);
});

test('a written rule reaches them too', () => {
  expect(under(naming, inZone('CET-1')).blocks[0].triggerTimezone).toBe('CET-1');
});

test('a move to another zone leaves them alone', () => {
  under(naming, inZone('Asia/Tokyo')).blocks.forEach((block, i) => expect(block).toBe(naming.design.blocks[i]));
});

test('suffixes go where the other zone does not use them, and instants stay', () => {
  const block = daily('08:00 CET', {
    endDateTime: '2026-12-31',
    extraTriggers: ['2026-07-01T09:00 CEST', '2026-07-02T09:00Z'],
  });
  const { system, blocks } = under(modelOf([block], { startDateTime: '2026-01-01T00:00 CET' }), inZone('Asia/Tokyo'));
  expect(system.startDateTime).toBe('2026-01-01T00:00');
  expect(blocks[0]).toMatchObject({
    triggerDateTime: '2026-01-01T08:00',
    endDateTime: '2026-12-31',
    extraTriggers: ['2026-07-01T09:00', '2026-07-02T09:00Z'],
  });
});

test("a start or a timer that lands in the other zone's gap or overlap still names one instant", () => {
  const model = modelOf([{ type: 'timer', triggerDateTime: '2026-04-04T23:30' }], { startDateTime: '2026-09-06' });
  const { system, blocks } = under(model, inZone('America/Santiago'));
  expect([system.startDateTime, blocks[0].triggerDateTime]).toEqual(['2026-09-06T01:00', '2026-04-04T23:30-03:00']);
});
