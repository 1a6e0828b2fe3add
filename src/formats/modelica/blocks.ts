import type { BlockType } from '../../engine/blocks/registry';
import type { ModelBlock } from '../../engine/model/model';
import { readInstant } from '../../engine/time/moment';
import { SECOND } from '../../engine/time/units';
import { expect, outputTables, product, switchBlock, wallClockTables } from './compositeBlocks';
import { EPOCH_CAUSE, output, type Connector, type Diagram } from './diagram';
import { CLOCK_PORTS } from './library/conventions';
import { libraryName, librarySchedule } from './library/librarySchedule';
import { BLOCKS, declare, feedMany, feedOne, reals, type Slot, type Writer } from './slot';
import { matrix, realLiteral } from './syntax';
import { sourceInWords, SOURCES, tableSource } from './tables';
import { libraryDateTime, zoneRecord } from './library/zoneRecord';
import { isSchedule } from '../../engine/model/eras';

const ZONE_CAUSE = "the library's one rule for all years cannot describe the zone over this range";
/** As tables, minutes and seconds take a million rows a year. */
const COARSE_PORTS = ['year', 'month', 'day', 'hours', 'dayOfWeek', 'isHoliday'];

function asTable({ outputs }: ModelBlock, slot: Slot, cause: string): { y: Connector } {
  slot.note(`Written as ${sourceInWords(slot.diagram, outputs.y)}, because ${cause}.`);
  return { y: tableSource(slot.diagram, slot.component, outputs.y, slot.description) };
}

function causeAgainstClock({ causeAgainstLibrary, zone }: Diagram): string | undefined {
  return causeAgainstLibrary ?? (zone.isExact ? undefined : ZONE_CAUSE);
}

function gate(name: 'And' | 'Or', slot: Slot): { y: Connector } {
  if (slot.sources('u').length !== 2)
    return declare(slot, `${BLOCKS}.MathBoolean.${name}`, 'Boolean', [`nu = ${feedMany(slot, 'Boolean')}`]);
  feedMany(slot, 'Boolean', (n) => `u${n}`);
  return declare(slot, `${BLOCKS}.Logical.${name}`, 'Boolean');
}

const schedule: Writer<'schedule'> = (block, slot) => {
  const { diagram } = slot;
  if (diagram.causeAgainstLibrary) return asTable(block, slot, diagram.causeAgainstLibrary);
  if (!isSchedule(block)) return asTable(block, slot, "the library's Schedule cannot change from a date on");
  const ours = block.schedule;
  const zone = ours.clock.zone === diagram.system.clock.zone ? diagram.zone : zoneRecord(ours.clock, diagram.range);
  const ownName = libraryName(block.settings.repetition, ours);
  const found = librarySchedule(ours, ownName, { ...diagram.range, system: diagram.system, clock: zone.clock });
  if ('cause' in found) return asTable(block, slot, zone.isExact || !ours.pattern.wall ? found.cause : ZONE_CAUSE);
  if (found.first < 0) return asTable(block, slot, EPOCH_CAUSE);
  diagram.pulses.push({ ...found, period: ours.pattern.wall ? undefined : ours.pattern.intervals[0] });
  if (found.repetition !== ownName)
    slot.note(
      `Written with the repetition "${found.repetition}", which gives the same over this range but may not after it.`,
    );
  return declare(slot, 'DateTime.Basic.Schedule', 'Boolean', [
    `triggerDateTime = ${libraryDateTime(found.first, zone)}`,
    ...reals({ onTime: found.onTime / SECOND }),
    `repetition = "${found.repetition}"`,
    ...(zone.text === diagram.zone.text ? [] : [`triggerTimezone = ${zone.text}`]),
    ...(ours.autocorrect ? [] : ['autocorrect = false']),
    ...(block.settings.strategy === 'time_to_day_end' ? ['strategy = "time_to_day_end"'] : []),
  ]);
};

const simDateTime: Writer<'simDateTime'> = (block, slot) => {
  const { diagram, component, usedPorts } = slot;
  const tables = (ports: string[]): [string, Connector][] =>
    ports.map((port, index) => [
      port,
      tableSource(diagram, diagram.beside(component, port, 0, -24 * (index + 1)), block.outputs[port]),
    ]);
  const isOwnZone = block.clock!.zone !== diagram.system.clock.zone;
  const cause = isOwnZone ? "the library's clock shows the system's zone alone" : causeAgainstClock(diagram);
  if (cause) {
    const ports = usedPorts.size > 0 ? [...usedPorts] : COARSE_PORTS;
    slot.note(`Written as a table for each of ${ports.join(', ')}, because ${cause}.`);
    return Object.fromEntries(tables(ports));
  }
  diagram.declare('DateTime.Basic.SimDateTime', component, [], slot.description);
  const own = CLOCK_PORTS.map((port, index) => [
    port,
    output(component, port === 'seconds' ? 'Real' : 'Integer', port, 9 - 3 * index),
  ]);
  if (usedPorts.has('isHoliday')) slot.note("isHoliday is written as a table, because the library's clock lacks it.");
  return Object.fromEntries([...own, ...tables(usedPorts.has('isHoliday') ? ['isHoliday'] : [])]);
};

export const WRITERS: { [T in BlockType]: Writer<T> } = {
  schedule,
  simDateTime,
  hours: wallClockTables,
  rota: wallClockTables,
  daylight: (block, slot) => outputTables(block, slot, 'the library has no block for the sun'),
  product,
  switch: switchBlock,
  expect,
  duty: (block, slot) => asTable(block, slot, 'the libraries have no block that looks ahead or sums over a calendar'),
  timer(block, slot) {
    const { triggerDateTime, countdownTime } = block.settings;
    const first = readInstant(triggerDateTime, block.clock!);
    const cause = slot.diagram.causeAgainstLibrary ?? (first < 0 ? EPOCH_CAUSE : undefined);
    if (cause) return asTable(block, slot, cause);
    return declare(slot, 'DateTime.Basic.Timer', 'Real', [
      `triggerDateTime = ${libraryDateTime(first, slot.diagram.zone)}`,
      ...reals({ countdownTime }),
    ]);
  },
  simWeekday(block, slot) {
    const cause = causeAgainstClock(slot.diagram);
    return cause ? asTable(block, slot, cause) : declare(slot, 'DateTime.Basic.SimWeekday', 'Real');
  },
  simPosixTime: (block, slot) => {
    const cause = slot.diagram.causeAgainstLibrary;
    return cause ? asTable(block, slot, cause) : declare(slot, 'DateTime.Basic.SimPosixTime', 'Real');
  },
  and: (_, slot) => gate('And', slot),
  or: (_, slot) => gate('Or', slot),
  not(_, slot) {
    feedOne(slot, 'u', 'Boolean');
    return declare(slot, `${BLOCKS}.Logical.Not`, 'Boolean');
  },
  edge(_, slot) {
    feedOne(slot, 'u', 'Boolean');
    // An input that is on at the start has not risen.
    return declare(slot, `${BLOCKS}.Logical.Edge`, 'Boolean', ['pre_u_start = true']);
  },
  profile(block, slot) {
    const { points, gain, repeats } = block.settings;
    if (repeats) return asTable(block, slot, 'the library has no curve that follows the wall clock');
    feedOne(slot, 'trigger', 'Boolean');
    return declare(slot, 'Profile', 'Real', [['points = ', ...matrix(points)], ...reals({ gain })]);
  },
  integrator({ settings: { k } }, slot) {
    const hasReset = slot.sources('reset').length > 0;
    feedOne(slot, 'u', 'Real');
    if (hasReset) feedOne(slot, 'reset', 'Boolean', -12);
    return declare(slot, `${BLOCKS}.Continuous.Integrator`, 'Real', [
      ...reals({ k }),
      ...(hasReset ? ['use_reset = true'] : []),
    ]);
  },
  sum({ settings: { gain } }, slot) {
    const count = feedMany(slot, 'Real');
    return declare(slot, `${BLOCKS}.Math.MultiSum`, 'Real', [
      `nu = ${count}`,
      `k = fill(${realLiteral(gain)}, ${count})`,
    ]);
  },
  constant: ({ settings: { value } }, slot) => declare(slot, `${SOURCES}.Constant`, 'Real', reals({ k: value })),
  sine: ({ settings: { amplitude, f, offset, startTime } }, slot) =>
    declare(slot, `${SOURCES}.Sine`, 'Real', reals({ amplitude, f, offset, startTime })),
};

/** The standard library has no single block for a profile. */
export const PROFILE_CLASS = `  block Profile "While trigger is true: the points, at the time since it rose; else 0"
    extends ${BLOCKS}.Icons.Block;
    parameter Real points[:, 2] "Seconds and value";
    parameter Real gain = 1;
    ${BLOCKS}.Interfaces.BooleanInput trigger
      annotation(Placement(transformation(extent = {{-140, -20}, {-100, 20}})));
    ${BLOCKS}.Interfaces.RealOutput y
      annotation(Placement(transformation(extent = {{100, -10}, {120, 10}})));
  protected
    ${BLOCKS}.Logical.Timer timer;
    ${BLOCKS}.Tables.CombiTable1Ds curve(table = points, extrapolation = ${BLOCKS}.Types.Extrapolation.HoldLastPoint);
  equation
    connect(trigger, timer.u);
    connect(timer.y, curve.u);
    y = if trigger then gain * curve.y[1] else 0;
  end Profile;

`;
