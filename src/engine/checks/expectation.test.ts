import { expect, test } from 'vitest';
import { version2 } from '../../testing/designs';
import { openDesign } from '..';

const constant = (id, value, unit?) => ({ id, type: 'constant', value, unit });

function failureOf(bounds, inputs) {
  const wires = inputs.map(({ id }) => `${id} > check.u`);
  const design = version2([...inputs, { id: 'check', type: 'expect', ...bounds }], { timezone: 'UTC' }, wires);
  const { message } = openDesign(design)
    .findings()
    .find(({ code }) => code === 'expectation-failed');
  return /^(.*) on Thu.*; at that time (.*)\. The check/.exec(message).slice(1);
}

test.each([
  [{ atMost: 5000 }, [constant('Load', 5200)], 'It rises above 5,000', 'Load is 5,200'],
  [{ atMost: 5 }, [constant('A', 1), constant('B', 0), constant('C', 7)], 'It rises above 5', 'A is 1 and C is 7'],
  [{ atMost: 5000 }, [constant('Load', 5200, 'kW')], 'It rises above 5,000 kW', 'Load is 5,200 kW'],
  [{ atLeast: 1 }, [constant('Load', 0, 'kW')], 'It falls below 1 kW', 'Load is 0 kW'],
  [{ atMost: 1 }, [constant('A', 1, 'kW'), constant('B', 1, 'kW')], 'It rises above 1 kW', 'A is 1 kW and B is 1 kW'],
  [
    { atMost: 2 },
    [{ id: 'Pump', triggerDateTime: '2026-01-01' }, constant('Load', 2, 'kW')],
    'It rises above 2',
    'Pump is on and Load is 2 kW',
  ],
])('a number is told by its value and unit (%#)', (bounds, inputs, breach, values) => {
  expect(failureOf(bounds, inputs)).toEqual([breach, values]);
});
