import type { NamedInput } from '../checks/expectation';
import type { Rule } from '../checks/rules';
import type { Keys, Settings } from '../design/fields';
import type { Finding } from '../design/finding';
import type { Place } from '../design/place';
import type { System } from '../design/system';
import { checkZoneSign } from '../design/zoneSign';
import type { Schedule, Timetable } from '../repeat/schedule';
import type { DayPlan } from '../signals/dayPlan';
import type { Events, Numbers, OnOff, Signal, SignalKind } from '../signals/types';
import type { Clock } from '../time/clock';
import type { Range } from '../time/units';
import type { Wording } from '../words/time';
import type { CrewPlan } from './rotaOverrides';

export interface InputPort {
  /** A `reset` takes on/off outputs and events. A `number` takes on/off outputs too, as 0 or 1. */
  kind: 'onOff' | 'number' | 'reset';
  /** What people call it. A block's main input needs no name. */
  label?: string;
  /** Whether it takes any number of wires. */
  isMany?: boolean;
  /** Whether leaving it unwired is so ordinary that it is no finding. */
  isOptional?: boolean;
}

/** What is wired into a block, by input. The lists are empty where nothing is. */
export interface Inputs {
  onOff(port: string): OnOff[];
  numbers(port: string): Numbers[];
  events(port: string): Events[];
  /** What people call each of them, and its unit. Only for a type that `namesInputs`. */
  named(port: string): NamedInput[];
}

export interface BuildContext {
  system: System;
  inputs: Inputs;
  /** The block as it is stored, for a fix that rewrites a list. */
  raw: Record<string, unknown>;
  /** Faults are reported here; a block with any is off. */
  place: Place;
}

export interface Built {
  outputs: Record<string, Signal>;
  /** The zone of the block's own dates and times, if it has any. */
  clock?: Clock;
  schedule?: Timetable;
  /** What `schedule` is made of: one for each era. */
  schedules?: readonly Schedule[];
  usesHolidays?: boolean;
  /** For the outputs that are made of named spans on the wall clock, by port. */
  dayPlans?: ReadonlyMap<string, DayPlan>;
  /** Of weekly hours: all that starts on each date, covered or not, and where each span is written, by its key. */
  periods?: { plan: DayPlan; listed: readonly { path: string; owner?: number; written: { name?: string } }[] };
  /** Set if there is something to tell the spans apart by: their keys, grouped by kind, from the top of a lane down. */
  spanKinds?: readonly (readonly string[])[];
  /** What a rota's `dayPlans` are made of, by port. */
  crewPlans?: ReadonlyMap<string, CrewPlan>;
  /** The weekly periods that special days replace, each named by its reason. */
  replacedPlan?: DayPlan;
  /** The ports that tell nothing that the others do not. A view of all blocks leaves them out. */
  redundantPorts?: readonly string[];
  /** The inputs that these settings can do without, though others need them. */
  optionalInputs?: readonly string[];
  /** What a check holds its inputs to. Its output is on where any is broken. */
  rules?: readonly Rule[];
  /** What the block does wrong, or unexpectedly, in a range. */
  findings?(range: Range, wording: Wording): Omit<Finding, 'block'>[];
}

export interface Ports {
  inputs: Record<string, InputPort>;
  outputs: Record<string, SignalKind>;
  /** What people call the outputs whose ports' names would not do. */
  outputLabels?: ReadonlyMap<string, string>;
  /** As `outputLabels`, but for the page alone: exported files name these outputs by their ports. */
  outputTitles?: ReadonlyMap<string, string>;
}

export interface BlockDefinition<K extends Keys> extends Ports {
  /** The type's name for people. */
  title: string;
  /** The version of the format that added the type, if not the first. */
  since?: number;
  keys: K;
  /** For a type that takes `changes`: the keys that may change. */
  changing?: Keys;
  /** For ports that depend on the settings. It gets them unchecked, so that a faulty block keeps its wires. */
  portsFor?(raw: Record<string, unknown>): Ports;
  /** Other names under which a wire may take an output. */
  outputAliases?: Record<string, string>;
  /** The key that holds the block's own zone. */
  zoneKey?: string;
  /** Whether its triggers can be listed beside its output. They are those of the `schedule` that it builds. */
  hasTriggers?: boolean;
  /** Whether its findings name what is wired in, so that it is built anew when one of those is renamed. */
  namesInputs?: boolean;
  /** Whether its output is on while something is wrong, and is shown as an error. */
  isAlarm?: boolean;
  /** Called only with settings that passed `keys`. */
  build(settings: Settings<K>, context: BuildContext): Built | undefined;
}

export function defineBlock<K extends Keys>(definition: BlockDefinition<K>): BlockDefinition<K> {
  return definition;
}

/** The clock of a block's own zone setting, or the system's if it has none. */
export function ownClock(zone: string | undefined, key: string, { system, place }: BuildContext): Clock | undefined {
  // The DateTime library leaves such a setting empty to mean the system's zone.
  if (!zone?.trim()) return system.clock;
  const clock = place.attempt(key, () => system.clockFor(zone));
  if (clock) checkZoneSign(place, key, zone, clock.zone);
  return clock;
}
