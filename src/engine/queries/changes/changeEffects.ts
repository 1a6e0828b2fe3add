import { clockShifts } from '../../checks/clockShifts';
import { schedulesOf, type ScheduleBlock } from '../../model/eras';
import { clocksOf } from '../../model/clocks';
import { isTrouble } from '../../model/isTrouble';
import type { Model, ModelBlock } from '../../model/model';
import { lossesAt } from '../../repeat/hostLosses';
import { clockIncidents, openingsMeeting, type ClockIncident } from '../../repeat/incidents';
import type { Schedule } from '../../repeat/schedule';
import { GAP_CHOICES, OVERLAP_CHOICES, withChoice, type Strategy } from '../../repeat/strategy';
import { openingOf, type Opening } from '../../repeat/windowEnd';
import { countEvents } from '../../signals/events';
import { spend } from '../../signals/work';
import { COST } from '../../support/budgets';
import { groupDigits, plural } from '../../support/text';
import type { Clock, ClockChange } from '../../time/clock';
import { dayOf, justAfter, type Instant, type Wall } from '../../time/units';
import {
  clockTimeInWords,
  dayInWords,
  dayOfChange,
  durationInWords,
  timeInWords,
  type Wording,
} from '../../words/time';
import { exactLane } from '../lane/lane';
import type { Bar, Choice, Effect, Scene } from './effect';
import { movesOf } from './hoursElsewhere';
import { sidesOf, type DayKind } from './magnifier';
import { spanEffects } from './spanEffects';
import { sunAndCurveEffects } from './sunAndCurveEffects';
import { clockWithout, variantOf, withoutChange } from './variants';

const MOST_BARS = 60;

export function barsOf({ output, triggers, isBare }: Schedule, change: ClockChange, day: DayKind): Bar[] {
  return sidesOf(change, day).flatMap(({ from, to, place }): Bar[] => {
    const lane = exactLane(isBare ? triggers : output, { from, to }, MOST_BARS);
    if (lane.kind === 'events') return lane.events.map((at) => ({ from: place(at), to: place(at) }));
    if (lane.kind !== 'windows') return [{ from: place(from), to: place(to), isDense: true }];
    const edges = lane.windows.map((at) => place(Math.max(from, Math.min(at, to))));
    return edges.flatMap((start, i) => (i % 2 === 0 ? { from: start, to: edges[i + 1] } : []));
  });
}

/** "22:00 CET – 06:00 CEST (7 h)". The start's abbreviation is left out where it is the end's. */
function windowInWords(
  { clock }: Schedule,
  { at: start, end: stop, usualLength }: Opening,
  { wording, steady }: Scene,
): string {
  const bare = (at: Instant): string => timeInWords(clock.wallAt(at), wording);
  const full = (at: Instant): string => (clock === steady ? bare(at) : clockTimeInWords(clock, at, wording));
  if (stop === start) return full(start) + (usualLength > 0 ? ' (empty window)' : '');
  const isOneOffset = clock.stateAt(start).offset === clock.stateAt(stop).offset;
  return `${(isOneOffset ? bare : full)(start)} – ${full(stop)} (${durationInWords(stop - start)})`;
}

export function incidentsAt(schedule: Schedule, { at, shift }: ClockChange): ClockIncident[] {
  const near = [...clockIncidents(schedule, at - Math.abs(shift), justAfter(at + Math.abs(shift)))];
  spend(COST.incident * near.length);
  return near.filter(({ resolution }) => resolution.transition === at);
}

/** The windows of an occurrence at a change. An extra trigger may have an end of its own. */
function openingsOf(schedule: Schedule, wall: Wall, fired: readonly Instant[]): Opening[] {
  return fired.map(
    (at) =>
      schedule.extraOpenings.find((extra) => extra.wall === wall && extra.at === at) ?? openingOf(schedule, wall, at),
  );
}

/** The last window that opens before a change, unless the change alters another. */
function openingAt(schedule: Schedule, change: ClockChange): Opening | undefined {
  const last = schedule.triggers.previous(change.at);
  const [met] = openingsMeeting(schedule, change);
  return met ?? (last > -Infinity ? openingsOf(schedule, schedule.clock.wallAt(last), [last])[0] : undefined);
}

/** What becomes of the first occurrence that falls into the change, or else of the window that meets it. */
function outcomeInWords(schedule: Schedule, scene: Scene): string {
  const [incident, ...others] = incidentsAt(schedule, scene.change);
  const openings = incident
    ? openingsOf(schedule, incident.wall, incident.fired)
    : [openingAt(schedule, scene.change) ?? []].flat();
  const dateOf = ({ at }: Opening): string => {
    const day = schedule.clock.dayAt(at);
    return incident && day !== dayOf(incident.wall) ? `${dayInWords(day, { withoutYear: true })}, ` : '';
  };
  const words =
    openings.map((one) => dateOf(one) + windowInWords(schedule, one, scene)).join(' and ') || 'Does not run';
  return others.length > 0 ? `${words}, and ${groupDigits(others.length)} more alike` : words;
}

function choicesFor(schedule: Schedule, scene: Scene): Choice[] {
  const { change } = scene;
  const halves: Partial<Strategy>[] =
    change.shift > 0 ? GAP_CHOICES.map((gap) => ({ gap })) : OVERLAP_CHOICES.map((overlap) => ({ overlap }));
  const choices = halves.map((half) => {
    const strategy = withChoice(schedule.strategy, half);
    const variant = variantOf(schedule, { strategy, autocorrect: true });
    const isSame = strategy.gap === schedule.strategy.gap && strategy.overlap === schedule.strategy.overlap;
    const run = { words: outcomeInWords(variant, scene), bars: barsOf(variant, change, 'changing') };
    return { ...run, strategy, isChosen: isSame && schedule.autocorrect };
  });
  return choices.some(({ words }) => words !== choices[0].words) ? choices : [];
}

/** The window that meets the change, if one does, as it is on an ordinary day. */
function troubledOpening(schedule: Schedule, ordinary: Schedule, { change, steady }: Scene): Opening | undefined {
  const [incident] = incidentsAt(schedule, change);
  const wall = (incident ?? openingAt(schedule, change))?.wall;
  if (wall === undefined) return undefined;
  const [usual] = openingsOf(ordinary, wall, [steady.reaches(wall)]);
  const meets = usual.hasFixedLength ? usual.end > change.at : usual.end >= change.at + Math.min(0, change.shift);
  return incident || meets ? usual : undefined;
}

/** For a schedule that meets the change: whether any of the ways in which it does is not accepted. */
function isOpenTrouble(block: ScheduleBlock, change: ClockChange): boolean {
  const [incident] = incidentsAt(block.schedule, change);
  const crosses = !incident || openingsMeeting(block.schedule, change).length > 0;
  return (incident && isTrouble(block, incident.kind)) || (crosses && isTrouble(block, 'window-crosses-change'));
}

function triggersThatDay({ clock, triggers }: Schedule, change: ClockChange): number {
  return countEvents(triggers, clock.startOfDay(dayOfChange(change)), clock.startOfDay(dayOfChange(change) + 1));
}

function effectOn(block: ScheduleBlock, { system }: Model, scene: Scene): Effect[] {
  const { clock, change, steady, wording } = scene;
  const { schedule } = block;
  const isInZone = schedule?.clock.zone.name === clock.zone.name;
  if (!schedule || (!isInZone && clock.zone.name !== system.clock.zone.name)) return [];
  spend(COST.changeEffect);
  const [loss, ...moreLost] = clock.zone.name === system.clock.zone.name ? lossesAt(schedule, change) : [];
  const unharmed = loss ? variantOf(schedule, { pattern: { ...schedule.pattern, host: undefined } }) : schedule;
  const ordinary = isInZone ? withoutChange(schedule, change, steady) : unharmed;
  const effect = (words: string, ordinaryWords: string, meetsChange = false): Effect[] => [
    {
      block: block.id,
      isTrouble: meetsChange && isOpenTrouble(block, change),
      changing: { words, bars: barsOf(schedule, change, 'changing') },
      ordinary: { words: ordinaryWords, bars: barsOf(ordinary, change, 'ordinary') },
      // A scheduler takes no strategy.
      choices: meetsChange && !schedule.pattern.cron ? choicesFor(schedule, scene) : [],
    },
  ];

  if (loss) {
    const lost = moreLost.length > 0 ? `Loses ${plural(moreLost.length + 1, 'run')}` : 'Does not run';
    const [shown] = effect(
      `${lost}: cronie skips its host’s repeated hour`,
      clockTimeInWords(schedule.clock, loss.at, wording),
    );
    return [{ ...shown, isTrouble: isTrouble(block, 'overlap') }];
  }
  const usual = isInZone ? troubledOpening(schedule, ordinary, scene) : undefined;
  if (usual) return effect(outcomeInWords(schedule, scene), windowInWords(ordinary, usual, scene), true);
  const [count, usualCount] = [schedule, ordinary].map((each) => triggersThatDay(each, change));
  const [shift] = clockShifts({
    repetition: block.settings.repetition,
    schedule,
    system,
    from: change.at,
    to: justAfter(change.at),
    wording,
  });
  if (shift) return effect(`${shift.title}. ${shift.detail}`, '');
  return count === usualCount ? [] : effect(`${plural(count, 'trigger')} that day`, plural(usualCount, 'trigger'));
}

/** Of the eras that a change affects, one that it troubles comes first. */
function effectOfEras(block: ModelBlock, model: Model, scene: Scene): Effect[] {
  const effects = schedulesOf(block).flatMap((era) => effectOn(era, model, scene));
  return effects.sort((a, b) => Number(b.isTrouble) - Number(a.isTrouble)).slice(0, 1);
}

/** On the system's clock a schedule's shift is told already, in the words of its finding. */
function moveInWords(block: ModelBlock, model: Model, seenFrom: Clock, scene: Scene): string | undefined {
  const { clock, change, wording } = scene;
  const isConcerned = [seenFrom, block.clock ?? model.system.clock].some(({ zone }) => zone === clock.zone);
  if (!isConcerned || (block.schedule && seenFrom.zone === model.system.clock.zone)) return undefined;
  const moves = movesOf(block, model, seenFrom, { from: change.at, to: change.at }, wording);
  return moves.find(({ from }) => from === change.at)?.words;
}

/**
 * What one zone's clock change does to each block that it affects, also as seen from another zone than the system's.
 * Trouble comes first.
 */
export function changeEffects(
  model: Model,
  input: Wording & { zone: string; at: Instant; seenFrom?: string },
): Effect[] {
  const seenFrom = model.system.clockFor(input.seenFrom);
  const clock = clocksOf(model, [seenFrom]).find(({ zone }) => zone.name === input.zone);
  const [change] = clock?.changes(input.at, justAfter(input.at)) ?? [];
  if (!clock || !change) return [];
  const scene = { clock, change, steady: clockWithout(clock, change), wording: input };
  const isSystems = clock.zone === model.system.clock.zone;

  function effectsOf(block: ModelBlock): Effect[] {
    const feelsIt = isSystems || (block.type === 'daylight' && clock?.zone === seenFrom.zone);
    const [own] = [
      ...(block.schedule ? effectOfEras(block, model, scene) : spanEffects(block, scene)),
      ...(feelsIt ? sunAndCurveEffects(block, scene) : []),
    ];
    const elsewhere = moveInWords(block, model, seenFrom, scene);
    if (elsewhere === undefined) return own ? [own] : [];
    const none = { words: '', bars: [] };
    return [
      { ...(own ?? { block: block.id, isTrouble: false, changing: none, ordinary: none, choices: [] }), elsewhere },
    ];
  }
  return model.blocks.flatMap(effectsOf).sort((a, b) => Number(b.isTrouble) - Number(a.isTrouble));
}
