import { expect, it } from 'vitest';
import { designOf } from '../../../testing/designs';
import { compile } from '../../model/compile';
import { DAY, HOUR } from '../../time/units';
import { lane } from './laneQuery';

/** Over the first day, in columns of ten minutes. */
function swingsFor(schedule, follower = { type: 'switch', onValue: 30, offValue: 10 }, port = 'when') {
  const blocks = [
    { id: 'job', type: 'schedule', triggerDateTime: '2026-01-01T08:00', ...schedule },
    { id: 'flow', ...follower },
  ];
  const model = compile({ ...designOf(blocks), version: 2, connections: [{ from: 'job', to: `flow.${port}` }] });
  expect(model.problems).toEqual([]);
  const { from } = model.system.span;
  return lane(model, { output: 'flow', from, to: from + DAY, width: DAY / (HOUR / 6), withSwings: true }).swings;
}

const QUARTER_HOURLY = { repeatInDay: { every: 900, until: '17:45' }, onTime: 90 };

it('gives the bounds and the mean of a number that is high for a tenth of each quarter of an hour', () => {
  const swings = swingsFor(QUARTER_HOURLY);
  expect([swings[0].first, swings.at(-1).end]).toEqual([8 * 6, 17 * 6 + 5]);
  for (const { low, high, mean } of swings) expect([low, high, Math.round(mean)]).toEqual([10, 30, 12]);
});

it('leaves a step, a lone pulse and a rising total as they are', () => {
  expect(swingsFor({ onTime: 4 * 3600 + 300 })).toEqual([]);
  expect(swingsFor({ onTime: 60 })).toEqual([]);
  expect(swingsFor(QUARTER_HOURLY, { type: 'integrator' }, 'u')).toEqual([]);
});
