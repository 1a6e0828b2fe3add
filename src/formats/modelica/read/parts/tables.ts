// Tables over time, which no single block of ours holds.
import type { NewBlock } from '../../../../engine/edit/edits';
import { plural } from '../../../../engine/support/text';
import { SECOND, type Instant, type Micros } from '../../../../engine/time/units';
import { asChoice, asNumber, listOf, unknown } from '../scope/values';
import { constantly, type Part, type PartReader, type Simulation } from './part';

type Point = [seconds: number, value: number];

const MOST_LENGTHS = 12;

export const asMatrix = listOf(listOf(asNumber));

/**
 * The starts of the windows, by their length. Where there are many lengths, each stands for those up to twice as long,
 * since two windows that overlap make one of any length in between.
 */
function startsByLength(windows: readonly [Instant, Instant][]): Map<Micros, Instant[]> {
  const lengths = [...new Set(windows.map(([from, to]) => to - from))].sort((a, b) => a - b);
  const used = new Map<Micros, Micros>();
  let base = 0;
  for (const length of lengths) {
    if (lengths.length <= MOST_LENGTHS || length > 2 * base) base = length;
    used.set(length, base);
  }
  const starts = new Map<Micros, Instant[]>();
  for (const [from, to] of windows) {
    const length = used.get(to - from)!;
    if (!starts.has(length)) starts.set(length, []);
    starts.get(length)!.push(...new Set([from, to - length]));
  }
  return starts;
}

function listedSchedule(length: Micros, starts: readonly Instant[], { system: { clock } }: Simulation): NewBlock {
  const block = { type: 'schedule', triggerDateTime: clock.text(starts[0]), onTime: length / SECOND };
  const step = starts[1] - starts[0];
  if (starts.length > 2 && starts.every((at, index) => at === starts[0] + index * step))
    return { ...block, repetition: step / SECOND, endDateTime: clock.text(starts.at(-1)!) };
  const extraTriggers = starts.slice(1).map((at) => clock.text(at));
  return { ...block, repetition: '', ...(extraTriggers.length > 0 && { extraTriggers }) };
}

export const booleanTable: PartReader = ({ parameters, simulation, note }) => {
  const { from, to, instantOf } = simulation;
  parameters.require({ shiftTime: 0 });
  if ((parameters.get('extrapolation', asChoice) ?? 'HoldLastPoint') === 'Periodic') unknown('its table is periodic');
  const toggles = (parameters.get('table', listOf(asNumber)) ?? [0, 1]).map(instantOf);
  if (toggles.some((at, index) => at <= toggles[index - 1])) unknown('the times of its table do not rise');
  const edges = parameters.boolean('startValue') ? [from, ...toggles] : toggles;
  const windows: [Instant, Instant][] = [];
  for (let index = 0; index < edges.length; index += 2) {
    const [start, end] = [Math.max(from, edges[index]), Math.min(to, edges[index + 1] ?? to)];
    if (start < end) windows.push([start, end]);
  }
  const parts = [...startsByLength(windows)].map(([length, starts]) => ({
    block: listedSchedule(length, starts, simulation),
  }));
  if (parts.length === 0) return constantly(false);
  note('changed', `is a table, so it becomes ${plural(parts.length, 'schedule')} of its times up to the stop.`);
  if (parts.length === 1) return parts[0];
  return { block: { type: 'or' }, helpers: parts.map((part, index) => ({ suffix: `${index + 1}`, part, feeds: 'u' })) };
};

/** A profile's times must rise, so a step takes less than half a microsecond, which rounds to none. */
function withSteepSteps(points: readonly Point[]): Point[] {
  const result: Point[] = [];
  for (const [index, [time, value]] of points.entries()) {
    const isBeforeStep = points[index + 1]?.[0] === time;
    const at = isBeforeStep ? time - Math.max(1e-7, Math.abs(time) * Number.EPSILON) : time;
    if (result.length === 0 || at > result.at(-1)![0]) result.push([at, value]);
  }
  return result;
}

function lineAt([t0, v0]: Point, [t1, v1]: Point, time: number): Point {
  return [time, t0 === t1 ? (time < t0 ? v0 : v1) : v0 + ((v1 - v0) * (time - t0)) / (t1 - t0)];
}

/** Carries the first and the last line on, as far as the simulation goes. */
function extended(points: Point[], from: number, to: number): Point[] {
  if (points.length < 2) return points;
  return [
    ...(from < points[0][0] ? [lineAt(points[0], points[1], from)] : []),
    ...points,
    ...(to > points.at(-1)![0] ? [lineAt(points.at(-2)!, points.at(-1)!, to)] : []),
  ];
}

function zeroBefore(points: Point[], start: number): Point[] {
  const next = points.findIndex(([time]) => time > start);
  const at = next > 0 ? lineAt(points[next - 1], points[next], start)[1] : points.at(next)![1];
  return [[start, 0], [start, at], ...(next < 0 ? [] : points.slice(next))];
}

export const timeTable: PartReader = ({ parameters, simulation, note }) => {
  const { system, instantOf } = simulation;
  parameters.require({ tableOnFile: false });
  parameters.ignore('timeEvents', 'verboseRead', 'verboseExtrapolation');
  const rows = parameters.get('table', asMatrix) ?? [];
  if (rows.length === 0 || rows.some((row) => row.length < 2 || row.length !== rows[0].length))
    unknown('its table needs rows of one length, each a time and values');
  const smoothness = parameters.get('smoothness', asChoice) ?? 'LinearSegments';
  const extrapolation = parameters.get('extrapolation', asChoice) ?? 'LastTwoPoints';
  if (!/^(Linear|Constant)Segments$/.test(smoothness)) unknown('its table is a spline');
  if (extrapolation === 'Periodic') unknown('its table is periodic');
  const startTime = parameters.number('startTime') ?? 0;
  const [shift, scale] = [parameters.number('shiftTime') ?? startTime, parameters.number('timeScale') ?? 1];
  const offsets = parameters.get('offset', listOf(asNumber)) ?? [0];
  const columns = parameters.get('columns', listOf(asNumber)) ?? rows[0].slice(1).map((_, index) => index + 2);
  if (columns.length === 0 || columns.length > rows[0].length || columns.some((column) => !(column - 1 in rows[0])))
    unknown('its columns are not those of its table');
  const times = rows.map(([time]) => system.toSeconds(instantOf(time * scale + shift)));
  if (times.some((time, index) => time < times[index - 1])) unknown('the times of its table do not rise');
  const [from, to, start] = [simulation.from, simulation.to, instantOf(startTime)].map(system.toSeconds);

  const [first, ...others] = columns.map((column, index): Part => {
    let points = rows.map((row, at): Point => [times[at], row[column - 1]]);
    if (smoothness === 'ConstantSegments')
      points = points.flatMap((point, at, all): Point[] => (at > 0 ? [[point[0], all[at - 1][1]], point] : [point]));
    else if (extrapolation === 'LastTwoPoints') points = extended(points, from, to);
    if (start > from) points = zeroBefore(points, start);
    const offset = offsets[index] ?? offsets[0] ?? 0;
    return {
      block: { type: 'profile', points: withSteepSteps(points).map(([time, value]) => [time, value + offset]) },
      helpers: [{ suffix: 'always', part: constantly(true), feeds: 'trigger' }],
    };
  });
  note('changed', 'is a table, so it becomes a profile that runs from the start.');
  return {
    ...first,
    outputs: { y: 'y', ...Object.fromEntries(others.map((part, index) => [`y[${index + 2}]`, part])) },
    helpers: [...first.helpers!, ...others.map((part, index) => ({ suffix: `${index + 2}`, part }))],
  };
};
