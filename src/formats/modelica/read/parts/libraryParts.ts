// The DateTime library's blocks, and the helper classes of its examples.
import { CLOCK_PORTS } from '../../library/conventions';
import { Parameters } from '../scope/parameters';
import { blockOf, type PartReader } from './part';
import { asMatrix } from './tables';
import { asZone } from './zones';

const DEFAULT_TRIGGER = '2025-01-01T00:00:00';
/** Hours and kilowatts. */
const MILL_POWER = [
  [0, 0],
  [0.5, 500],
  [1, 600],
  [2, 600],
  [2.5, 800],
  [2.75, 800],
  [3, 600],
  [3.5, 100],
  [4, 0],
];

const schedule: PartReader = ({ parameters, simulation }) => {
  const repetition = parameters.string('repetition') ?? 'daily';
  const zone = parameters.get('triggerTimezone', asZone);
  return {
    block: blockOf('schedule', {
      triggerDateTime: parameters.string('triggerDateTime') ?? DEFAULT_TRIGGER,
      repetition:
        /^\s*[\d.]+(e[+-]?\d+)?\s*$/i.test(repetition) && Number(repetition) ? Number(repetition) : repetition,
      onTime: parameters.number('onTime') ?? 1800,
      triggerTimezone: zone === simulation.system.settings.timezone ? undefined : zone,
      autocorrect: parameters.boolean('autocorrect'),
      strategy: parameters.string('strategy'),
    }),
  };
};

const rollingMill: PartReader = ({ parameters, inside, note }) => {
  const members = [...(inside?.members.values() ?? [])];
  const table = members.find(({ component }) => component.type.at(-1)!.startsWith('CombiTable1D'));
  const points = table && new Parameters(table.settings).get('table', asMatrix);
  note('changed', 'becomes a profile. It is 0 while off and holds its last value, where the table would run on.');
  return {
    block: blockOf('profile', {
      points: points ?? MILL_POWER.map(([hours, kilowatts]) => [hours * 3600, kilowatts * 1000]),
      gain: parameters.number('powerScalingFactor'),
    }),
    inputs: { trigger: 'trigger' },
    outputs: { power: 'y' },
  };
};

const resetIntegrator: PartReader = ({ parameters }) => ({
  block: blockOf('integrator', { k: parameters.number('k') }),
  inputs: { u: 'u', trigger: 'reset' },
});

/** The class that our own export defines. */
const profile: PartReader = ({ parameters }) => ({
  block: blockOf('profile', { points: parameters.get('points', asMatrix), gain: parameters.number('gain') }),
  inputs: { trigger: 'trigger' },
});

export const LIBRARY_PARTS: Record<string, PartReader> = {
  'DateTime.Basic.Schedule': schedule,
  'DateTime.Basic.Timer': ({ parameters }) => ({
    block: blockOf('timer', {
      triggerDateTime: parameters.string('triggerDateTime') ?? DEFAULT_TRIGGER,
      countdownTime: parameters.number('countdownTime'),
    }),
  }),
  'DateTime.Basic.SimPosixTime': () => ({ block: { type: 'simPosixTime' } }),
  'DateTime.Basic.SimWeekday': () => ({ block: { type: 'simWeekday' } }),
  'DateTime.Basic.SimDateTime': () => ({
    block: { type: 'simDateTime' },
    outputs: Object.fromEntries(CLOCK_PORTS.map((port) => [port, port])),
  }),
  'DateTime.Examples.RollingMill': rollingMill,
  'DateTime.Examples.IntegratorWithScheduledReset': resetIntegrator,
};

/** Classes that a file may define itself. Each is known by its name and its members. */
export const HELPER_CLASSES = [
  { name: 'RollingMill', members: ['powerScalingFactor', 'trigger', 'power'], read: rollingMill },
  { name: 'IntegratorWithScheduledReset', members: ['k', 'u', 'trigger', 'y'], read: resetIntegrator },
  { name: 'Profile', members: ['points', 'gain', 'trigger', 'y', 'timer', 'curve'], read: profile },
];
