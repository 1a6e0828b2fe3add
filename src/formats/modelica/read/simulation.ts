// The system block, from the model's DateTimeSystem and its experiment.
import { readSystem, type System } from '../../../engine/design/system';
import type { SystemSettings } from '../../../engine/design/types';
import { InputError, refuse } from '../../../engine/support/errors';
import { END_DAY, type Instant } from '../../../engine/time/units';
import type { Draft } from '../../reading/draft';
import { NeedsOption, type ReadOptions } from '../../reading/reading';
import { OWN_ANNOTATION } from '../library/conventions';
import type { ChosenModel } from './chooseModel';
import type { Simulation } from './parts/part';
import { asZone } from './parts/zones';
import { DEFAULT_ZONE } from './scope/evaluate';
import type { Instance, Settings } from './scope/instance';
import { Parameters } from './scope/parameters';
import { asNumber, asString, fieldOf, listOf } from './scope/values';
import { refuseAt } from './syntax/tokens';

const WITH_MEMORY = /(Integrator\w*|Edge|Profile|RollingMill)$/;

/** One of the class's annotations, or else that of a class that it extends. */
export function annotationOf(instance: Instance, name: string): Settings {
  return instance.definitions.flatMap((definition) => {
    const modification = definition.annotation.members.get(name);
    return modification ? [{ modification, scope: { instance, definition } }] : [];
  });
}

function orRefuse<T>(line: number, subject: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuseAt(line, `${subject} cannot be used, because ${error.message}.`);
  }
}

function declaredSettings(parameters: Parameters, start: () => string): SystemSettings {
  const workdays = parameters.get('workdays', (record) => listOf(asNumber)(fieldOf(record, 'days')));
  const holidays = parameters.get('holidays', listOf(asString));
  return {
    startDateTime: parameters.string('startDateTime') ?? start(),
    timezone: parameters.get('timezone', asZone) ?? asZone(DEFAULT_ZONE),
    ...(workdays && workdays.join() !== '1,2,3,4,5' && { workdays }),
    ...(holidays?.length && { holidays }),
    ...(parameters.boolean('withLeapSeconds') && { withLeapSeconds: true }),
  };
}

function systemSettings(
  { instance, flat }: ChosenModel,
  options: ReadOptions,
  draft: Draft,
  line: number,
): SystemSettings {
  const [system, ...others] = flat.systems;
  if (others.length > 0)
    refuseAt(others[0].member.component.lines.first, 'This is a second DateTimeSystem, and a design has only one.');
  const settings = system?.settings ?? annotationOf(instance, OWN_ANNOTATION);
  if (settings.length > 0) {
    const parameters = new Parameters(settings);
    parameters.ignore('zoneName');
    const found = orRefuse(line, 'The system', () => declaredSettings(parameters, () => draft.startFrom(options)));
    for (const name of parameters.unused) draft.note('left out', line, `The system's ${name} is left out.`);
    return found;
  }
  if (options.timezone === undefined)
    throw new NeedsOption('timezone', `${instance.definition.name} has no DateTimeSystem, so it names no zone.`);
  draft.note('note', line, 'The model has no DateTimeSystem, so workdays are Monday to Friday, with no holidays.');
  return { startDateTime: draft.startFrom(options), timezone: options.timezone };
}

function checked(settings: SystemSettings, line: number): System {
  const system = readSystem(settings);
  const [problem] = system.problems;
  return problem ? refuse(`line ${line}, ${problem.key}`, problem.message) : system;
}

export function readSimulation(
  model: ChosenModel,
  options: ReadOptions,
  draft: Draft,
): { settings: SystemSettings; simulation: Simulation } {
  const { instance, flat } = model;
  const classLine = instance.definition.line;
  const line = flat.systems[0]?.member.component.lines.first ?? classLine;
  const settings = systemSettings(model, options, draft, line);
  const { clock, span, toInstant } = checked(settings, line);
  const experiment = new Parameters(annotationOf(instance, 'experiment'));
  const instant = (name: string): Instant | undefined => {
    const seconds = orRefuse(classLine, 'The experiment', () => experiment.number(name));
    const at = seconds === undefined ? undefined : toInstant(seconds);
    if (at !== undefined && !(at >= clock.startOfDay(0) && at <= clock.startOfDay(END_DAY)))
      refuseAt(classLine, `The experiment's ${name}, ${seconds} s, lies outside the supported years, 1970 to 4000.`);
    return at;
  };
  const [from = span.from, stop] = [instant('StartTime'), instant('StopTime')];
  if (stop !== undefined && stop <= from) refuseAt(classLine, "The experiment's StopTime is not after its StartTime.");

  // Our blocks with memory, and the profiles that stand for tables, begin at the design's start.
  const has = (pattern: RegExp): boolean => flat.blocks.some(({ className }) => pattern.test(className));
  const endsBeforeStart = stop !== undefined && stop <= span.from;
  const isOpenEnded = stop === undefined && from > span.from;
  if (
    from !== span.from &&
    (has(WITH_MEMORY) || (from < span.from && has(/TimeTable$/)) || endsBeforeStart || isOpenEnded)
  ) {
    settings.startDateTime = clock.text(from);
    draft.note('changed', line, `The design starts at ${settings.startDateTime}, where the simulation does.`);
  }
  if (stop === undefined) draft.note('note', classLine, 'The model has no StopTime, so the design covers a year.');
  else settings.stopDateTime = clock.text(Math.min(stop, clock.startOfDay(END_DAY) - 1000));
  const system = checked(settings, line);
  return { settings, simulation: { system, from, to: system.span.to, instantOf: toInstant } };
}
